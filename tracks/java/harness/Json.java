package xr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON as xr writes it, without white space. */
final class Json {
    private final String text;
    private int at;

    Json(String text) {
        this.text = text;
    }

    Object read() {
        int start = at;
        switch (text.charAt(at++)) {
            case '"':
                return readString();
            case '[':
                List<Object> items = new ArrayList<>();
                while (hasItem()) {
                    items.add(read());
                }
                return items;
            case '{':
                Map<Object, Object> entries = new LinkedHashMap<>();
                while (hasItem()) {
                    Object key = read();
                    at++;
                    entries.put(key, read());
                }
                return entries;
            default:
                while (",]}".indexOf(text.charAt(at)) < 0) {
                    at++;
                }
                String word = text.substring(start, at);
                return switch (word) {
                    case "null" -> null;
                    case "true", "false" -> Boolean.valueOf(word);
                    default -> new BigDecimal(word);
                };
        }
    }

    /** Passes over a comma or the closing bracket. */
    private boolean hasItem() {
        char next = text.charAt(at);
        at += ",]}".indexOf(next) < 0 ? 0 : 1;
        return next != ']' && next != '}';
    }

    private String readString() {
        StringBuilder read = new StringBuilder();
        for (char next = text.charAt(at++); next != '"'; next = text.charAt(at++)) {
            if (next == '\\' && text.charAt(at) == 'u') {
                next = (char) Integer.parseInt(text, at + 1, at + 5, 16);
                at += 5;
            } else if (next == '\\') {
                next = "\b\f\n\r\t\"\\".charAt("bfnrt\"\\".indexOf(text.charAt(at++)));
            }
            read.append(next);
        }
        return read.toString();
    }

    static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (char next : text.toCharArray()) {
            if (next < ' ' || next == '"' || next == '\\' || Character.isSurrogate(next)) {
                json.append("\\u").append(Integer.toHexString(0x10000 | next), 1, 5);
            } else {
                json.append(next);
            }
        }
        return json.append('"').toString();
    }
}
