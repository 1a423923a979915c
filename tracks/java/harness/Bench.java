package xr;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Speaks xr's benchmark protocol for the cases that `Benchmarks.define` adds. Arguments: the cases to leave out. */
public final class Bench {
    /** Whether cases that are derived from tests keep their assertions. */
    public static final boolean CHECKING = Boolean.getBoolean("xr.checking");
    /** A first call that is quicker than this was mostly spent loading classes. */
    private static final long LOADING_NS = 250_000_000;

    /** What is timed. */
    public interface Call {
        Object run() throws Throwable;
    }

    public interface Plain {
        Call prepare() throws Throwable;
    }

    public interface Sized {
        Call prepare(int size) throws Throwable;
    }

    public interface Throwing {
        void run() throws Throwable;
    }

    private record Case(String name, Plain plain, Sized sized) {}

    private final List<Case> cases = new ArrayList<>();

    public void plain(String name, Plain plain) {
        cases.add(new Case(name, plain, null));
    }

    public void sized(String name, Sized sized) {
        cases.add(new Case(name, null, sized));
    }

    /** Stands in for an assertion. xr forbids inlining it, so the optimiser must assume that the value is needed. */
    public static void use(Object value) {}

    public static void use(Object... values) {}

    /** Stands in for an assertion that something throws. */
    public static void attempt(Throwing code) {
        try {
            code.run();
        } catch (Throwable expected) {
            use(expected);
        }
    }

    public static void main(String[] leftOut) throws IOException, ReflectiveOperationException {
        PrintStream report = new PrintStream(System.getenv("XR_BENCH_REPORT"), StandardCharsets.UTF_8);
        List<String> jobs = Files.readAllLines(Path.of(System.getenv("XR_BENCH_JOBS")));
        boolean showsOutput = "output".equals(System.getenv("XR_BENCH_MODE"));
        if (!showsOutput) {
            System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        }
        Bench bench = new Bench();
        Method define = Class.forName("Benchmarks").getDeclaredMethod("define", Bench.class);
        define.setAccessible(true);
        define.invoke(null, bench);
        System.setErr(System.out);

        List<Case> listed = new ArrayList<>();
        for (int index = 0; index < bench.cases.size(); index++) {
            Case next = bench.cases.get(index);
            if (!List.of(leftOut).contains(String.valueOf(index))) {
                listed.add(next);
                report.print((next.sized == null ? "case plain " : "case sized ") + oneLine(next.name) + "\n");
            }
        }
        for (String job : jobs) {
            String[] fields = job.split(" ");
            Case wanted = listed.get(Integer.parseInt(fields[0]));
            report.print("start\n");
            report.print(runJob(wanted, Integer.parseInt(fields[1]), Long.parseLong(fields[2])) + "end\n");
        }
        System.out.flush();
        // A thread that the solution left running must not hold up a finished run.
        Runtime.getRuntime().halt(0);
    }

    private static String runJob(Case wanted, int size, long budget) {
        try {
            Call call = wanted.sized == null ? wanted.plain.prepare() : wanted.sized.prepare(size);
            return sample(call, CpuTimer.time(call, 1), budget);
        } catch (AssertionError failure) {
            return "skip an assertion fails when it is run on its own or repeated: " + oneLine("" + failure.getMessage()) + "\n";
        } catch (Throwable thrown) {
            return "skip it threw " + oneLine(thrown.toString()) + "\n";
        }
    }

    /** The report's lines for a call that has been made once, which took `first` nanoseconds. */
    static String sample(Call call, long first, long budget) throws Throwable {
        StringBuilder samples = new StringBuilder("sample 1 " + first + "\n");
        if (first > Math.max(budget, LOADING_NS)) {
            return samples.toString();
        }
        long spent = 0;
        long calls = 1;
        do {
            long taken = CpuTimer.time(call, calls);
            spent += taken;
            samples.append("sample ").append(calls).append(' ').append(taken).append('\n');
            calls *= taken < budget / 20 ? 2 : 1;
        } while (spent < budget);
        return samples.toString();
    }

    static long time(Call call, long calls) throws Throwable {
        long start = System.nanoTime();
        for (long done = 0; done < calls; done++) {
            call.run();
        }
        return System.nanoTime() - start;
    }

    static String oneLine(String text) {
        return text.replace('\n', ' ').replace('\r', ' ');
    }
}
