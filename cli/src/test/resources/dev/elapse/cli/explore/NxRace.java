import nx.NX;

public class NxRace {
    public static void main(String[] args) throws Exception {
        int[] value = {NX.mynode()};
        if (value[0] > 0) {
            Thread.sleep(1000 * value[0]);
            NX.csend(value[0], value, 4, 0, 0);
        } else {
            for (int type = 1; type <= 2; type++) {
                NX.crecv(args.length > 0 ? type : -1, value, 4);
                System.out.println(value[0]);
            }
        }
    }
}
