package programs;

import dev.elapse.api.Elapse;
import java.time.Duration;
import java.util.Random;
import pvm.Pvm;

/** A random PVM program. Its tasks join their group one at a time, so its path depends on its seed alone. */
public final class Gang {
    private static final String GROUP = "gang";

    private Gang() {}

    public static void main(String[] args) {
        Random random = new Random(Long.parseLong(args[0]));
        int size = Pvm.nhost();
        int me = Pvm.joingroup(GROUP);
        int[] child = {0};
        if (me + 1 < size) {
            Pvm.spawn(Gang.class, args, 1, child);
        }
        for (int step = 0; step < 6; step++) {
            int count = new int[] {1, 200, 3000}[random.nextInt(3)];
            Elapse.compute(Duration.ofNanos(700L * ((me + random.nextInt(size)) % size)));
            if (me > 0) {
                Pvm.recv(Pvm.parent(), step);
            }
            if (me + 1 < size) {
                Pvm.initsend(Pvm.PvmDataDefault);
                Pvm.pkint(new int[count], count, 1);
                Pvm.send(child[0], step);
            }
            Pvm.barrier(GROUP, size);
        }
        Pvm.exit();
    }
}
