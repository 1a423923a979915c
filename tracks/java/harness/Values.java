package xr;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;

/** Turns JSON data into arguments of any type, and answers into JSON. */
final class Values {
    /** Each string that stands for a constant, followed by that constant. */
    private final List<Object> constants;

    Values(Object[] constants) {
        this.constants = Arrays.asList(constants);
    }

    /** Throws an `ArithmeticException` if a type cannot hold its number. */
    Object[] arguments(List<?> input, Type[] types) {
        Object[] arguments = new Object[types.length];
        for (int index = 0; index < types.length; index++) {
            arguments[index] = convert(input.get(index), types[index]);
        }
        return arguments;
    }

    private Object convert(Object data, Type type) {
        if (data instanceof List<?> items) {
            Class<?> component = type instanceof Class<?> plain ? plain.getComponentType() : null;
            List<Object> list = new ArrayList<>();
            for (Object item : items) {
                list.add(convert(item, component == null ? parameterOf(type, 0) : component));
            }
            return component == null ? list : toArray(list, component);
        }
        if (data instanceof Map<?, ?> entries) {
            Map<Object, Object> map = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : entries.entrySet()) {
                map.put(convert(entry.getKey(), parameterOf(type, 0)), convert(entry.getValue(), parameterOf(type, 1)));
            }
            return map;
        }
        if (data == null || data instanceof Boolean) {
            return data;
        }
        if (data instanceof String && constants.contains(data)) {
            return constants.get(constants.indexOf(data) + 1);
        }
        String text = data.toString();
        return switch (type.getTypeName()) {
            case "char", "java.lang.Character" -> text.charAt(0);
            case "int", "java.lang.Integer" -> new BigDecimal(text).intValueExact();
            case "long", "java.lang.Long" -> new BigDecimal(text).longValueExact();
            case "double", "java.lang.Double" -> Double.valueOf(text);
            // Interned like a test's literal, which a solution may get away with comparing by `==`.
            default -> data instanceof BigDecimal number ? (Object) number.intValueExact() : text.intern();
        };
    }

    private static Type parameterOf(Type type, int index) {
        return type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[index] : Object.class;
    }

    private static Object toArray(List<Object> items, Class<?> component) {
        Object array = Array.newInstance(component, items.size());
        for (int index = 0; index < items.size(); index++) {
            Array.set(array, index, items.get(index));
        }
        return array;
    }

    String toJson(Object value) throws IllegalAccessException {
        if (value instanceof Optional<?> optional) {
            return toJson(optional.orElse(null));
        }
        if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? toJson(optional.getAsInt()) : "null";
        }
        if (value == null || value instanceof Boolean || value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return String.valueOf(value);
        }
        if (value instanceof Map<?, ?> map) {
            StringJoiner entries = new StringJoiner(",", "{", "}");
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                entries.add(Json.quoted(String.valueOf(entry.getKey())) + ":" + toJson(entry.getValue()));
            }
            return entries.toString();
        }
        StringJoiner items = new StringJoiner(",", "[", "]");
        if (value instanceof Iterable<?> iterable) {
            for (Object item : iterable) {
                items.add(toJson(item));
            }
        } else if (value.getClass().isArray()) {
            for (int index = 0; index < Array.getLength(value); index++) {
                items.add(toJson(Array.get(value, index)));
            }
        } else if (!(value instanceof Enum) && !value.getClass().getModule().isNamed()) {
            for (Field field : value.getClass().getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && field.getType().isPrimitive() && field.trySetAccessible()) {
                    items.add(toJson(field.get(value)));
                }
            }
        } else {
            int place = constants.indexOf(value);
            return Json.quoted(String.valueOf(place % 2 == 1 ? constants.get(place - 1) : value));
        }
        return items.toString();
    }
}
