package xr;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles in this JVM, and reports each error and warning as an event. */
final class Javac {
    /** Left out: what concerns the build, and what no mentor would ask of an exercise. */
    private static final String LINT = "-Xlint:all,-options,-path,-processing,-classfile,-serial,-auxiliaryclass";

    static boolean compile(List<String> sources, String classPath, Path classes, Events events) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        List<String> options = List.of("-proc:none", "-g", LINT, "-cp", classPath, "-d", classes.toString());
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            Iterable<? extends JavaFileObject> units = files.getJavaFileObjectsFromStrings(sources);
            return javac.getTask(null, files, diagnostic -> report(diagnostic, events), options, null, units).call();
        }
    }

    private static void report(Diagnostic<? extends JavaFileObject> diagnostic, Events events) {
        System.err.println(diagnostic);
        events.write(
            diagnostic.getKind() == Diagnostic.Kind.ERROR ? "error" : "warning",
            "code", diagnostic.getCode(),
            "file", diagnostic.getSource() == null ? "" : diagnostic.getSource().getName(),
            "line", diagnostic.getLineNumber(),
            "column", diagnostic.getColumnNumber(),
            "message", diagnostic.getMessage(Locale.ROOT),
            "text", diagnostic);
    }
}
