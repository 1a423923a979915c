package xr;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scalatest.Args;
import org.scalatest.DoNotDiscover;
import org.scalatest.Reporter;
import org.scalatest.Suite;
import org.scalatest.events.Event;
import org.scalatest.events.TestCanceled;
import org.scalatest.events.TestFailed;
import org.scalatest.events.TestIgnored;
import org.scalatest.events.TestPending;
import org.scalatest.events.TestStarting;
import org.scalatest.events.TestSucceeded;
import scala.Option;
import scala.collection.Iterator;

/** Runs suites directly. ScalaTest's own runner reports from another thread, which would lose the test that hung. */
final class ScalaTestRunner implements Runner, Reporter {
    private Tests tests;
    private String suiteName;

    @Override
    public void run(Tests tests) throws Exception {
        this.tests = tests;
        List<Suite> suites = new ArrayList<>();
        for (Class<?> type : tests.loadClasses().stream().filter(ScalaTestRunner::isSuite).toList()) {
            suiteName = type.getName();
            try {
                Suite suite = (Suite) type.getConstructor().newInstance();
                namesIn(suite).forEach(name -> tests.listed(idOf(name), name, suiteName, name, ""));
                suites.add(suite);
            } catch (InvocationTargetException failure) {
                tests.problem(suiteName, failure.getCause());
            }
        }
        for (Suite suite : suites) {
            suiteName = suite.getClass().getName();
            run(suite, defaultArgs());
        }
    }

    private void run(Suite suite, Args args) {
        if (System.getProperty("xr.tests") == null) {
            suite.run(Option.empty(), args).waitUntilCompleted();
            return;
        }
        for (String name : namesIn(suite)) {
            if (tests.isSelected(suiteName, name, name)) {
                suite.run(Option.apply(name), args).waitUntilCompleted();
            }
        }
    }

    private static boolean isSuite(Class<?> type) {
        return Suite.class.isAssignableFrom(type)
            && !Modifier.isAbstract(type.getModifiers())
            && !type.isAnnotationPresent(DoNotDiscover.class)
            && Stream.of(type.getConstructors()).anyMatch(constructor -> constructor.getParameterCount() == 0);
    }

    private static List<String> namesIn(Suite suite) {
        List<String> names = new ArrayList<>();
        for (Iterator<String> iterator = suite.testNames().iterator(); iterator.hasNext();) {
            names.add(iterator.next());
        }
        return names;
    }

    /** Scala's `Args(this)`. Java has to fill in the defaults itself, and their number depends on the version. */
    private Args defaultArgs() throws ReflectiveOperationException {
        Class<?> companion = Class.forName(Args.class.getName() + "$");
        Object instance = companion.getField("MODULE$").get(null);
        Object[] values = new Object[Args.class.getConstructors()[0].getParameterCount()];
        values[0] = this;
        for (int index = 1; index < values.length; index++) {
            Method defaultValue = companion.getMethod("$lessinit$greater$default$" + (index + 1));
            values[index] = defaultValue.invoke(instance);
        }
        return (Args) Args.class.getConstructors()[0].newInstance(values);
    }

    @Override
    public void apply(Event event) {
        if (event instanceof TestStarting starting) {
            tests.started(idOf(starting.testName()));
        } else if (event instanceof TestSucceeded succeeded) {
            end(succeeded.testName(), "pass", "");
        } else if (event instanceof TestFailed failed) {
            Throwable thrown = failed.throwable().isEmpty() ? new AssertionError(failed.message()) : failed.throwable().get();
            end(failed.testName(), Tests.isAssertion(thrown) ? "fail" : "error", tests.describe(thrown));
        } else if (event instanceof TestIgnored ignored) {
            end(ignored.testName(), "optional", "");
        } else if (event instanceof TestPending pending) {
            end(pending.testName(), "not-run", "");
        } else if (event instanceof TestCanceled canceled) {
            end(canceled.testName(), "not-run", canceled.message());
        }
    }

    private void end(String name, String status, String message) {
        tests.ended(idOf(name), name, status, message);
    }

    private String idOf(String testName) {
        return suiteName + " " + testName;
    }
}
