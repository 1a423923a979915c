package xr;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs JUnit 5, JUnit 4 and Spock. Cases that appear only while a test runs, such as table rows, count as that test. */
final class JUnitRunner implements Runner, TestExecutionListener {
    private static final class Outcome {
        String status = "pass";
        final List<String> messages = new ArrayList<>();
    }

    /** By the id of a listed test, or of one of its cases. */
    private final Map<String, Outcome> outcomes = new HashMap<>();
    private final Map<String, TestIdentifier> listed = new HashMap<>();
    private Tests tests;

    @Override
    public void run(Tests tests) throws Exception {
        this.tests = tests;
        // A file among the solution's resources must not be able to filter or configure the run.
        Launcher launcher = LauncherFactory.create(LauncherConfig.builder()
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .build());
        List<String> repeats = tests.loadClasses().stream().filter(JUnitRunner::isRepeat).map(Class::getName).toList();
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request()
            .enableImplicitConfigurationParameters(false)
            .selectors(DiscoverySelectors.selectClasspathRoots(Set.of(tests.classes)))
            .filters((ClassNameFilter) name -> FilterResult.includedIf(!repeats.contains(name)));
        System.getProperties().forEach((key, value) -> {
            if (key.toString().startsWith("junit.")) {
                request.configurationParameter(key.toString(), value.toString());
            }
        });

        TestPlan plan = launcher.discover(request.build());
        for (TestIdentifier engine : plan.getRoots()) {
            list(plan, engine);
        }
        if (System.getProperty("xr.tests") != null) {
            request.filters((PostDiscoveryFilter) test -> FilterResult.includedIf(
                test.getSource().orElse(null) instanceof MethodSource source
                    && tests.isSelected(source.getClassName(), source.getMethodName(), test.getDisplayName())));
            plan = launcher.discover(request.build());
        }
        launcher.execute(plan, this);
    }

    /** In JUnit 4, a suite repeats classes that are found anyway, and an enclosing class runs its members itself. */
    private static boolean isRepeat(Class<?> type) {
        Class<?> outer = type.getDeclaringClass();
        boolean isEnclosed = outer != null && Modifier.isPublic(type.getModifiers())
            && hasAnnotation(outer, "org.junit.experimental.runners.Enclosed");
        return isEnclosed || hasAnnotation(type, "Suite$SuiteClasses") || hasAnnotation(type, "Suite.SuiteClasses");
    }

    /** By its text, since JUnit 4 may be absent. */
    private static boolean hasAnnotation(Class<?> type, String text) {
        return Stream.of(type.getAnnotations()).anyMatch(annotation -> annotation.toString().contains(text));
    }

    private void list(TestPlan plan, TestIdentifier parent) {
        for (TestIdentifier child : plan.getChildren(parent)) {
            TestSource source = child.getSource().orElse(null);
            if (source instanceof MethodSource method) {
                list(child, method.getClassName(), method.getMethodName());
            } else if (child.isTest()) {
                list(child, parent.getDisplayName(), child.getDisplayName());
            } else {
                list(plan, child);
            }
        }
    }

    private void list(TestIdentifier test, String suite, String method) {
        listed.put(test.getUniqueId(), test);
        outcomes.put(test.getUniqueId(), new Outcome());
        tests.listed(test.getUniqueId(), nameOf(test), suite, method, test.getTags());
    }

    private static String nameOf(TestIdentifier test) {
        String name = test.getDisplayName();
        boolean isSignature = test.getSource().orElse(null) instanceof MethodSource method
            && name.startsWith(method.getMethodName() + "(");
        return isSignature ? name.substring(0, name.lastIndexOf('(')) : name;
    }

    @Override
    public void dynamicTestRegistered(TestIdentifier test) {
        outcomes.put(test.getUniqueId(), outcomes.get(test.getParentId().orElse("")));
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        if (listed.containsKey(test.getUniqueId())) {
            tests.started(test.getUniqueId());
        }
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        executionFinished(test, TestExecutionResult.aborted(null));
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        Outcome outcome = outcomes.get(test.getUniqueId());
        boolean isListed = listed.containsKey(test.getUniqueId());
        if (result.getStatus() == TestExecutionResult.Status.FAILED) {
            Throwable thrown = result.getThrowable().orElseGet(AssertionError::new);
            if (outcome == null) {
                tests.problem(test.getDisplayName(), thrown);
                return;
            }
            outcome.status = Tests.isAssertion(thrown) ? "fail" : "error";
            outcome.messages.add((isListed ? "" : test.getDisplayName() + "\n") + tests.describe(thrown));
        } else if (result.getStatus() == TestExecutionResult.Status.ABORTED && outcome != null) {
            outcome.status = outcome.messages.isEmpty() ? "not-run" : outcome.status;
        }
        if (isListed) {
            tests.ended(test.getUniqueId(), nameOf(test), outcome.status, String.join("\n\n", outcome.messages));
        }
    }
}
