package xr;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Keeps the start of what each test prints. All of it still reaches xr, whose limit stops a flood. */
final class TestOutput {
    private static final int KEPT_BYTES = 4096;

    final PrintStream console = System.out;
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();

    TestOutput() {
        System.setOut(copying(System.out));
        System.setErr(copying(System.err));
    }

    /** What was printed since the last call. */
    String take() {
        String text = kept.toString(StandardCharsets.UTF_8);
        kept.reset();
        return text;
    }

    private PrintStream copying(PrintStream original) {
        OutputStream copy = new OutputStream() {
            @Override
            public void write(int oneByte) {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                original.write(bytes, offset, length);
                kept.write(bytes, offset, Math.max(0, Math.min(length, KEPT_BYTES - kept.size())));
            }
        };
        return new PrintStream(copy, true, StandardCharsets.UTF_8);
    }
}
