package dev.elapse.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the C twin of the message patterns under SimGrid's SMPI. */
final class Smpi {
    private Smpi() {}

    /** Returns the command to time, with SMPI's cheapest settings. */
    static List<String> prepare(Lab lab, int ranks, String pattern, int rounds)
            throws IOException, InterruptedException {
        return prepare(lab, ranks, pattern, rounds, "Constant", hosts(ranks));
    }

    /** Compiles the twin and describes a platform of one zone, both untimed, and returns the command to time. */
    static List<String> prepare(Lab lab, int ranks, String pattern, int rounds, String model, String zone)
            throws IOException, InterruptedException {
        String source = lab.root().resolve("bench/jmh/src/main/c/patterns.c").toString();
        String program = lab.shell().scratchFile("patterns").toString();
        try {
            lab.shell().run(List.of("smpicc", "-O2", source, "-o", program));
        } catch (IOException e) {
            throw new IOException(
                    "this needs SimGrid (Debian's libsimgrid-dev) and a C compiler: " + e.getMessage(), e);
        }
        Path platform = Files.writeString(lab.shell().scratchFile("platform.xml"), platform(zone));
        return List.of(
                "smpirun",
                "-np",
                Integer.toString(ranks),
                "-platform",
                platform.toString(),
                "-no-privatize",
                "--cfg=network/model:" + model,
                "--cfg=smpi/simulate-computation:no",
                "--log=root.thres:warning",
                program,
                pattern,
                Integer.toString(rounds));
    }

    private static String platform(String zone) {
        return """
                <?xml version='1.0'?>
                <!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
                <platform version="4.1">
                %s</platform>
                """.formatted(zone);
    }

    /** A host for each rank. The constant model has no links or routes. */
    private static String hosts(int hosts) {
        StringBuilder xml = new StringBuilder("<zone id=\"world\" routing=\"None\">\n");
        for (int host = 0; host < hosts; host++) {
            xml.append("<host id=\"host").append(host).append("\" speed=\"1Gf\"/>\n");
        }
        return xml.append("</zone>\n").toString();
    }
}
