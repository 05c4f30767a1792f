package dev.elapse.calibrate.cpu;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.elapse.calibrate.cpu.Attribution.Frame;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordedStackTrace;
import jdk.jfr.consumer.RecordingFile;

/** Finds where the program's time goes, with the JVM's flight recorder. */
final class Sampler {
    private static final Duration PERIOD = Duration.ofMillis(1);

    private Sampler() {}

    /** Returns the samples in each method while some work ran, or none if the JVM cannot take any. */
    static Map<String, Long> during(Runnable work, Attribution attribution, Consumer<String> warnings) {
        if (!seesInlinedMethods()) {
            warnings.accept("This JVM may give an inlined method's time to its caller. Start it with"
                    + " -XX:+UnlockDiagnosticVMOptions -XX:+DebugNonSafepoints, as bin/elapse does.");
        }
        try (Recording recording = start()) {
            work.run();
            recording.stop();
            return read(recording, attribution);
        } catch (IOException e) {
            warnings.accept("The JVM's flight recorder failed, so all methods get one time: " + e.getMessage());
            return Map.of();
        }
    }

    private static Recording start() throws IOException {
        try {
            Recording recording = new Recording();
            recording.enable("jdk.ExecutionSample").withPeriod(PERIOD);
            recording.start();
            return recording;
        } catch (IllegalStateException unavailable) {
            throw new IOException(unavailable.getMessage(), unavailable);
        }
    }

    /** Otherwise compiled code says what method it is from only where the JVM can stop it, which is outside tight loops. */
    private static boolean seesInlinedMethods() {
        try {
            return Boolean.parseBoolean(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption("DebugNonSafepoints")
                    .getValue());
        } catch (IllegalArgumentException locked) {
            return false;
        }
    }

    private static Map<String, Long> read(Recording recording, Attribution attribution) throws IOException {
        Map<String, Long> samples = new HashMap<>();
        Path file = Files.createTempFile("elapse", ".jfr");
        try {
            recording.dump(file);
            try (RecordingFile events = new RecordingFile(file)) {
                while (events.hasMoreEvents()) {
                    var event = events.readEvent();
                    RecordedStackTrace stack = event.getStackTrace();
                    // A recording that the user has started adds events of its own.
                    if (stack != null && event.getEventType().getName().equals("jdk.ExecutionSample")) {
                        String method = attribution.methodOf(framesOf(stack));
                        if (method != null) {
                            samples.merge(method, 1L, Long::sum);
                        }
                    }
                }
            }
        } finally {
            Files.deleteIfExists(file);
        }
        return samples;
    }

    private static List<Frame> framesOf(RecordedStackTrace stack) {
        return stack.getFrames().stream()
                .map(RecordedFrame::getMethod)
                .map(method -> new Frame(method.getType().getName(), method.getName()))
                .toList();
    }
}
