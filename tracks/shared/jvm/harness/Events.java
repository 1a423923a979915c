package xr;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The report for xr: one JSON object to a line, unbuffered, so that a killed run keeps what it had. */
final class Events {
    private final FileOutputStream file;

    Events(String path) throws IOException {
        file = new FileOutputStream(path);
    }

    /** The fields are names and values in turn. */
    synchronized void write(String event, Object... fields) {
        StringBuilder line = new StringBuilder("{\"event\":").append(quote(event));
        for (int index = 0; index < fields.length; index += 2) {
            line.append(',').append(quote(fields[index])).append(':').append(quote(fields[index + 1]));
        }
        try {
            file.write(line.append("}\n").toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private static StringBuilder quote(Object value) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char character : String.valueOf(value).toCharArray()) {
            if (character < ' ' || character == '"' || character == '\\') {
                quoted.append("\\u").append(Integer.toHexString(0x10000 + character).substring(1));
            } else {
                quoted.append(character);
            }
        }
        return quoted.append('"');
    }
}
