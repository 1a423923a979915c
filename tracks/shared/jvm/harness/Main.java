package xr;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs a solution's tests, after compiling its Java sources if any are given: one JVM is quicker than two.
 * Arguments: the events file, the runner, the framework's class path, the solution's (its classes first), the sources.
 */
public final class Main {
    public static void main(String[] arguments) {
        int exitCode = 0;
        try {
            run(arguments);
        } catch (Throwable crash) {
            crash.printStackTrace();
            exitCode = 1;
        }
        // Threads and shutdown hooks that the solution left behind must not keep the JVM alive.
        Runtime.getRuntime().halt(exitCode);
    }

    private static void run(String[] arguments) throws Exception {
        Events events = new Events(arguments[0]);
        String[] solutionPath = arguments[3].split(File.pathSeparator);
        Path classes = Path.of(solutionPath[0]);
        List<String> sources = List.of(arguments).subList(4, arguments.length);
        String wholePath = arguments[2] + File.pathSeparator + arguments[3];
        if (!sources.isEmpty() && !Javac.compile(sources, wholePath, classes, events)) {
            throw new IllegalStateException("The sources do not compile");
        }

        URL[] locations = new URL[solutionPath.length];
        for (int index = 0; index < locations.length; index++) {
            locations[index] = Path.of(solutionPath[index]).toUri().toURL();
        }
        ClassLoader loader = new URLClassLoader(locations);
        Thread.currentThread().setContextClassLoader(loader);
        Runner runner = (Runner) Class.forName("xr." + arguments[1]).getDeclaredConstructor().newInstance();
        runner.run(new Tests(classes, loader, events));
        events.write("done");
    }
}
