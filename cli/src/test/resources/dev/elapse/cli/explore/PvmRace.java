import pvm.Pvm;

public class PvmRace {
    public static void main(String[] args) throws Exception {
        if (Pvm.parent() == Pvm.PvmNoParent) {
            int[] tids = new int[2];
            Pvm.spawn(PvmRace.class, null, 2, tids);
            for (int tid : tids) {
                Pvm.recv(args.length > 0 ? tid : -1, 0);
                System.out.println(Pvm.upkint());
            }
        } else {
            int place = Pvm.mytid() == Pvm.siblings()[0] ? 1 : 2;
            Thread.sleep(1000 * place);
            Pvm.initsend(Pvm.PvmDataDefault);
            Pvm.pkint(place);
            Pvm.send(Pvm.parent(), 0);
        }
        Pvm.exit();
    }
}
