import static nx.NX.*;

public class Intel {
    public static void main(String[] args) {
        double[] values = {mynode() + 0.5, 0};
        csend(7, values, 8, (mynode() + 1) % numnodes(), 0);
        crecv(-1, values, 16);
        gdsum(values, 2, null);
        System.out.println(values[0] + " from " + infonode() + " after " + dclock());
    }
}
