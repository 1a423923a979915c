package xr;

import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ConcurrentModificationException;
import java.util.EmptyStackException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Calls a solution with xr's inputs, in the protocol of `Caller`. The class `XrCalls` has the code of each call. */
public final class Calls extends Thread {
    private static final long STACK_BYTES = 64 << 20;
    private static final List<Class<?>> FAULTS = List.of(
        NullPointerException.class, ArrayIndexOutOfBoundsException.class, StringIndexOutOfBoundsException.class,
        ArithmeticException.class, ClassCastException.class, NegativeArraySizeException.class,
        ConcurrentModificationException.class, EmptyStackException.class, VirtualMachineError.class);

    private final Map<String, Method> methods = new HashMap<>();
    private PrintStream replies;
    private Values values;

    private static final class FirstCall implements Bench.Call {
        private final Bench.Call call;
        Object answer;

        FirstCall(Bench.Call call) {
            this.call = call;
        }

        @Override
        public Object run() throws Throwable {
            return answer = call.run();
        }
    }

    private Calls() {
        super(null, null, "main", STACK_BYTES);
    }

    public static void main(String[] arguments) {
        new Calls().start();
    }

    @Override
    public void run() {
        PrintStream complaints = System.err;
        int exitCode = 0;
        try {
            runJobs();
        } catch (Throwable crash) {
            crash.printStackTrace(complaints);
            exitCode = 1;
        }
        System.out.flush();
        // A thread that the solution left running must not hold up a finished run.
        Runtime.getRuntime().halt(exitCode);
    }

    private void runJobs() throws Throwable {
        replies = new PrintStream(System.getenv("XR_REPLIES"), StandardCharsets.UTF_8);
        if (!"output".equals(System.getenv("XR_BENCH_MODE"))) {
            System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        }
        System.setErr(System.out);
        for (Method method : Class.forName("XrCalls").getDeclaredMethods()) {
            methods.put(method.getName(), method);
        }
        for (String job : Files.readAllLines(Path.of(System.getenv("XR_CALLS")))) {
            String[] fields = job.split(" ", 3);
            values = new Values((Object[]) invoke("constants" + fields[0]));
            runJob(fields[0], Long.parseLong(fields[1]), (List<?>) new Json(fields[2]).read());
            write("end");
        }
    }

    private void runJob(String index, long budget, List<?> input) throws Throwable {
        Type[] types = methods.get("whole" + index).getGenericParameterTypes();
        Object[] arguments;
        try {
            arguments = values.arguments(input, types);
        } catch (ArithmeticException tooLarge) {
            write("start");
            write("skip its types cannot hold the input");
            return;
        }
        String before = values.toJson(arguments);
        write("start");
        Bench.Call call;
        long taken;
        try {
            call = (Bench.Call) invoke((budget > 0 ? "whole" : "prepare") + index, arguments);
            FirstCall first = new FirstCall(call);
            taken = budget > 0 ? CpuTimer.time(first, 1) : Bench.time(first, 1);
            write("answer " + values.toJson(first.answer));
        } catch (Throwable thrown) {
            write(failure(thrown));
            return;
        }
        String after = values.toJson(arguments);
        if (!after.equals(before)) {
            write("changed " + after);
        }
        try {
            if (budget == 0) {
                if (!methods.containsKey("once" + index)) {
                    write("again answer " + values.toJson(call.run()));
                }
            } else if (after.equals(before) && budget > 1) {
                replies.print(Bench.sample(call, taken, budget));
            } else {
                write("sample 1 " + taken);
                for (long start = System.nanoTime(); System.nanoTime() - start < budget - taken;) {
                    write("sample 1 " + CpuTimer.time((Bench.Call) invoke("whole" + index, values.arguments(input, types)), 1));
                }
            }
        } catch (Throwable thrown) {
            write(budget == 0 ? "again " + failure(thrown) : "skip it threw " + thrown);
        }
    }

    private Object invoke(String name, Object... arguments) throws Throwable {
        try {
            return methods.get(name).invoke(null, arguments);
        } catch (InvocationTargetException wrapper) {
            throw wrapper.getCause();
        }
    }

    private static String failure(Throwable thrown) {
        StackTraceElement[] trace = thrown.getStackTrace();
        boolean isFromLibrary = trace.length > 0 && trace[0].getModuleName() != null;
        boolean isFault = isFromLibrary && thrown instanceof IndexOutOfBoundsException;
        for (Class<?> fault : FAULTS) {
            isFault |= fault.isInstance(thrown);
        }
        String message = thrown.getMessage() == null ? "" : ": " + thrown.getMessage();
        return (isFault ? "crashed " : "refused ") + thrown.getClass().getSimpleName() + message;
    }

    private void write(String line) {
        replies.print(Bench.oneLine(line) + "\n");
    }
}
