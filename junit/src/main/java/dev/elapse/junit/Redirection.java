package dev.elapse.junit;

import dev.elapse.core.Result;
import dev.elapse.whoa.SimulationException;
import dev.elapse.whoa.explore.Exploration;
import dev.elapse.whoa.explore.Finding;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Takes the calls that JUnit makes for one run of a test, and makes them in a simulation instead. */
final class Redirection implements InvocationInterceptor {
    private final Setup setup;
    private final Script script = new Script();

    Redirection(Setup setup) {
        this.setup = setup;
    }

    @Override
    public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
        return ExtensionContextScope.TEST_METHOD;
    }

    @Override
    public <T> T interceptTestClassConstructor(
            Invocation<T> invocation, ReflectiveInvocationContext<Constructor<T>> call, ExtensionContext context)
            throws Throwable {
        script.constructWith(call.getExecutable(), call.getArguments());
        try {
            return invocation.proceed();
        } catch (RuntimeException outsideARank) {
            // Such as from `int rank = MPI.COMM_WORLD.Rank()`. A fault of the constructor shows again on the ranks.
            return unconstructed(call.getExecutable().getDeclaringClass(), outsideARank);
        }
    }

    /** JUnit must have an instance, though it calls nothing on it. The JDK keeps this factory for such libraries. */
    private static <T> T unconstructed(Class<T> type, RuntimeException otherwise) {
        try {
            Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
            Object blank = factory.getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                    .invoke(
                            factory.getMethod("getReflectionFactory").invoke(null),
                            type,
                            Object.class.getConstructor());
            return type.cast(((Constructor<?>) blank).newInstance());
        } catch (ReflectiveOperationException e) {
            otherwise.addSuppressed(e);
            throw otherwise;
        }
    }

    @Override
    public void interceptBeforeEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context) {
        invocation.skip();
        script.call(call.getTarget().orElseThrow(), call.getExecutable(), call.getArguments());
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        invocation.skip();
        script.call(call.getTarget().orElseThrow(), call.getExecutable(), call.getArguments());
        script.complete(context);
        Class<?> testClass = context.getRequiredTestClass();
        Class<?> main = new TestProgram(script.classes(), new RankRunner(script)).mainClass();
        String method = call.getExecutable().getName();
        if (setup.explores()) {
            conclude(setup.explore(main), testClass, method);
            return;
        }
        try {
            print(setup.simulationOf(main).run());
        } catch (SimulationException e) {
            print(e.result());
            throw Failures.forJUnit(e, "", script.notes() + setup.howToRepeat(testClass, method, null));
        }
    }

    /** Shows the output of the first run that went wrong, or else of the plain one, and fails with every finding. */
    private void conclude(Exploration exploration, Class<?> testClass, String method) throws Throwable {
        List<Finding> findings = exploration.findings();
        print(findings.isEmpty() ? exploration.plain() : findings.getFirst().result());
        Throwable first = null;
        for (Finding finding : findings) {
            Throwable failure =
                    Failures.forJUnit(finding, script.notes() + setup.howToRepeat(testClass, method, finding.timing()));
            if (first == null) {
                first = failure;
            } else {
                first.addSuppressed(failure);
            }
        }
        if (first != null) {
            throw first;
        }
        if (exploration.interrupted()) {
            throw new InterruptedException("Exploring was interrupted after " + exploration.tried() + " timings.");
        }
    }

    @Override
    public void interceptAfterEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context) {
        invocation.skip();
    }

    /** Prints in one piece and on the test's thread, so that tools tell whose output it is when tests run at once. */
    private static void print(Result result) {
        System.out.print(result.output());
        System.err.print(result.errorOutput());
        result.warnings().forEach(warning -> System.err.println("Warning: " + warning));
    }
}
