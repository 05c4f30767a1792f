package dev.elapse.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import mpi.MPI;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestExecutionResult;
import org.opentest4j.AssertionFailedError;

class ExploringTest {
    static class Racy {
        /** Returns, on rank 0, the sender that it hears from first. Rank 2 is a second behind. */
        private static int firstSender(int source) {
            int[] value = {MPI.COMM_WORLD.Rank()};
            if (value[0] > 0) {
                LockSupport.parkNanos(1_000_000_000L * (value[0] - 1));
                MPI.COMM_WORLD.Send(value, 0, 1, MPI.INT, 0, 0);
                return 1;
            }
            int first = MPI.COMM_WORLD.Recv(value, 0, 1, MPI.INT, source, 0).source;
            MPI.COMM_WORLD.Recv(value, 0, 1, MPI.INT, MPI.ANY_SOURCE, 0);
            return first;
        }

        @MpiTest(ranks = 3)
        void unexplored() {
            assertEquals(1, firstSender(MPI.ANY_SOURCE));
        }

        @MpiTest(ranks = 3, explore = 20)
        void asserts() {
            assertEquals(1, firstSender(MPI.ANY_SOURCE));
        }

        @MpiTest(ranks = 3, explore = 20)
        void mended() {
            assertEquals(1, firstSender(1));
        }

        @MpiTest(ranks = 3, explore = 20)
        void prints() {
            System.out.println("first " + firstSender(MPI.ANY_SOURCE));
        }

        @MpiTest(ranks = 3, explore = 20, ignore = "first \\d")
        void mayPrint() {
            prints();
        }

        @MpiTest(ranks = 3, explore = 20)
        void swapsAndRaces() {
            int rank = MPI.COMM_WORLD.Rank();
            if (rank < 2) {
                MPI.COMM_WORLD.Send(new int[1], 0, 1, MPI.INT, 1 - rank, 7);
                MPI.COMM_WORLD.Recv(new int[1], 0, 1, MPI.INT, 1 - rank, 7);
            }
            asserts();
        }
    }

    private static List<Throwable> failures(String method, Map<String, String> configuration) {
        var events = Kit.run(selectMethod(Racy.class, method), configuration).allEvents();
        assertThat(events.started().count()).isGreaterThan(2);
        return events.failed()
                .map(event -> event.getRequiredPayload(TestExecutionResult.class)
                        .getThrowable()
                        .orElseThrow())
                .toList();
    }

    private static Throwable failure(String method, Map<String, String> configuration) {
        List<Throwable> failures = failures(method, configuration);
        assertThat(failures).hasSize(1);
        return failures.getFirst();
    }

    private static Map<String, String> repeating(Throwable failure) {
        return Map.of("elapse.timing", failure.getMessage().replaceFirst("(?s).*-Delapse.timing='(.*)'", "$1"));
    }

    @Test
    void findsARaceThatThePlainRunPassesAndRepeatsIt() {
        assertThat(failures("unexplored", Map.of())).isEmpty();
        AssertionFailedError found = (AssertionFailedError) failure("asserts", Map.of());
        assertThat(found).hasMessageStartingWith("The program fails when some messages come late.");
        assertThat(found.getActual().getValue()).isEqualTo(2);
        assertThat(failure("asserts", repeating(found))).hasMessage(found.getMessage());
        assertThat(failures("mended", Map.of())).isEmpty();
    }

    @Test
    void changedOutputFailsUnlessItIsIgnored() {
        Throwable found = failure("prints", Map.of());
        assertThat(found).hasMessageContaining("first: first 1\n  now:   first 2");
        assertThat(failure("prints", repeating(found))).hasMessage(found.getMessage());
        assertThat(failures("mayPrint", Map.of())).isEmpty();
    }

    @Test
    void aRelianceOnBuffersDoesNotHideARace() {
        Throwable found = failure("swapsAndRaces", Map.of());
        assertThat(found).hasMessageStartingWith("The program deadlocks when no message is buffered.");
        assertThat(found.getSuppressed()).hasSize(1);
        assertThat(found.getSuppressed()[0]).hasMessageContaining("expected: <1> but was: <2>");
    }

    @Test
    void aParameterTurnsExploringOnAndOff() {
        assertThat(failures("unexplored", Map.of("elapse.explore", "20"))).hasSize(1);
        assertThat(failures("asserts", Map.of("elapse.explore", "0"))).isEmpty();
        assertThat(failure("asserts", Map.of("elapse.explore", "-1"))).hasMessageContaining("0 or more");
        assertThat(failure("asserts", Map.of("elapse.timing", "late"))).hasMessageContaining("a seed and then");
    }
}
