package xr;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What every runner needs: the exercise's classes, the mentor's filter, and a way to report on each test. */
final class Tests {
    private static final int MAX_CAUSES = 5;
    private static final int MAX_FRAMES = 8;
    private static final int MAX_MESSAGE_CHARACTERS = 8000;
    private static final Pattern TEST_FRAME = Pattern.compile("(Test|Spec|Suite)\\.\\w+:");

    final Path classes;
    private final ClassLoader loader;
    private final Events events;
    private final Set<String> classNames = new TreeSet<>();
    private final TestOutput output = new TestOutput();
    private final String wanted = Pattern.quote(System.getProperty("xr.tests", "")).replace("*", "\\E.*\\Q");
    private long startedAt;

    Tests(Path classes, ClassLoader loader, Events events) throws IOException {
        this.classes = classes;
        this.loader = loader;
        this.events = events;
        try (Stream<Path> files = Files.walk(classes)) {
            files.map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
                .filter(name -> name.endsWith(".class"))
                .forEach(name -> classNames.add(name.substring(0, name.lastIndexOf('.'))));
        }
    }

    /** Every class that was compiled, loaded but not initialised. */
    List<Class<?>> loadClasses() throws ClassNotFoundException {
        List<Class<?>> loaded = new ArrayList<>();
        for (String name : classNames) {
            loaded.add(Class.forName(name, false, loader));
        }
        return loaded;
    }

    boolean isSelected(String suite, String method, String name) {
        return Pattern.compile(wanted).matcher(suite + "." + method + "\n" + name).find();
    }

    void listed(String id, String name, String suite, String method, Object tags) {
        events.write("listed", "id", id, "name", name, "suite", suite, "method", method, "tags", tags);
    }

    void started(String id) {
        output.take();
        events.write("started", "id", id);
        startedAt = System.nanoTime();
    }

    /** The status is one of xr's: pass, fail, error, not-run or optional. */
    void ended(String id, String name, String status, String message) {
        long millis = startedAt == 0 ? 0 : (System.nanoTime() - startedAt) / 1_000_000;
        startedAt = 0;
        events.write("ended", "id", id, "status", status, "message", message, "output", output.take(), "millis", millis);
        output.console.println((name + " " + status.toUpperCase(Locale.ROOT) + "\n" + message).strip());
    }

    /** A failure that belongs to no single test. */
    void problem(String where, Throwable thrown) {
        events.write("problem", "message", where + ": " + describe(thrown));
    }

    /** The failure and its causes, with only the solution's frames, or else the test's. */
    String describe(Throwable thrown) {
        List<String> lines = new ArrayList<>();
        Throwable cause = thrown;
        for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++, cause = cause.getCause()) {
            String text = isAssertion(cause) && cause.getMessage() != null ? cause.getMessage() : cause.toString();
            String shown = text.substring(0, Math.min(text.length(), MAX_MESSAGE_CHARACTERS)).strip();
            lines.add(depth == 0 ? shown : "Caused by: " + shown);
            List<String> frames = Stream.of(cause.getStackTrace())
                .filter(frame -> classNames.contains(frame.getClassName()) && frame.getLineNumber() > 0)
                .map(frame -> "  at " + frame.getFileName() + ":" + frame.getLineNumber())
                .distinct()
                .limit(MAX_FRAMES)
                .toList();
            List<String> inSolution = frames.stream().filter(frame -> !TEST_FRAME.matcher(frame).find()).toList();
            lines.addAll(inSolution.isEmpty() || isAssertion(cause) ? frames : inSolution);
        }
        return String.join("\n", lines);
    }

    static boolean isAssertion(Throwable thrown) {
        return thrown instanceof AssertionError || thrown.getClass().getName().endsWith(".TestFailedException");
    }
}
