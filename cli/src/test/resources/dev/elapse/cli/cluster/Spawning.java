import pvm.Pvm;

public class Spawning {
    static final int TASKS = 5;

    public static void main(String[] args) {
        boolean first = Pvm.parent() == Pvm.PvmNoParent;
        int instance = Pvm.joingroup("all");
        if (first) {
            Pvm.spawn(Spawning.class, new String[] {"child"}, TASKS - 1, null);
            for (int heard = 1; heard < TASKS; heard++) {
                Pvm.recv(-1, 1);
                System.out.println(Pvm.upkstr() + " " + Pvm.upkint());
            }
        } else {
            Pvm.initsend(Pvm.PvmDataDefault);
            Pvm.pkstr(args[0]);
            Pvm.pkint(instance);
            Pvm.send(Pvm.parent(), 1);
        }
        Pvm.barrier("all", TASKS);
        int[] sum = {instance};
        Pvm.reduce((int[] total, int[] part) -> total[0] += part[0], sum, 1, 2, "all", 0);
        Pvm.barrier("all", TASKS);
        System.out.println(instance + " has " + sum[0]);
        Pvm.exit();
    }
}
