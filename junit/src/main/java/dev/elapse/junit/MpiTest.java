package dev.elapse.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs a test on every rank of a simulated machine, once for each rank count. It takes the place of {@code @Test}.
 *
 * {@snippet :
 * @MpiTest(ranks = {2, 8})
 * void countsTheRanks() {
 *     int[] sum = new int[1];
 *     MPI.COMM_WORLD.Allreduce(new int[] {1}, 0, sum, 0, 1, MPI.INT, MPI.SUM);
 *     assertEquals(MPI.COMM_WORLD.Size(), sum[0]);
 * }
 * }
 *
 * <p>Each rank has its own instance of the test class and its own statics, and runs the {@code @BeforeEach} and
 * {@code @AfterEach} methods too. MPI is initialised before all that and finalised after it; the test may still do
 * either itself. The first failure in virtual time stops every rank and fails the test, as does a deadlock.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@TestTemplate
@ExtendWith(RankCounts.class)
@SuppressWarnings("exports") // JUnit makes the extension by reflection.
public @interface MpiTest {
    /** The numbers of ranks to run on. The configuration parameter {@code elapse.ranks} overrides them. */
    int[] ranks() default 2;

    /** A bundled machine or a machine file. */
    String machine() default "cluster";

    /** Overrides keys of the machine, each as in {@code "network.latency=2us"}. */
    String[] set() default {};

    /** Seeds the ranks' random numbers. The configuration parameter {@code elapse.seed} overrides it. */
    long seed() default 0;

    /**
     * How many other timings to try, as {@code elapse explore} does. The test fails if under one of them it fails, deadlocks or
     * prints something else. The configuration parameter {@code elapse.explore} overrides it.
     */
    int explore() default 0;

    /** Regular expressions for output that may change with the timing; {@code ".*"} is all of it. */
    String[] ignore() default {};

    /** The real time that each run may take, or 0 for no limit. There is none under a debugger. */
    long timeoutSeconds() default 60;
}
