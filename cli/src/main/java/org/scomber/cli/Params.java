package org.scomber.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;
import org.scomber.Json;
import org.scomber.internal.input.TextFiles;
import org.scomber.internal.input.Words;

/** The params of one request. A null is as good as absent, and a key that nothing asks for is an error. */
final class Params {
    private final String method;
    private final Map<?, ?> given;
    private final Set<String> known = new LinkedHashSet<>();

    Params(String method, @Nullable Object params) {
        this.method = method;
        if (params instanceof Map<?, ?> keys) {
            given = keys;
        } else if (params == null || List.of().equals(params)) {
            given = Map.of();
        } else {
            throw new InputException(method, "its params are not an object", "Give them by name, as {\"case\": ...}");
        }
    }

    @Nullable
    Object optional(String key) {
        known.add(key);
        return given.get(key);
    }

    Object required(String key) {
        Object value = optional(key);
        if (value == null) {
            throw fault(key, "this is missing", "Add it to the params");
        }
        return value;
    }

    boolean flag(String key) {
        Object value = optional(key);
        if (value != null && !(value instanceof Boolean)) {
            throw fault(key, "the value is not true or false", "Give one of those, without quotes");
        }
        return Boolean.TRUE.equals(value);
    }

    int whole(String key) {
        if (required(key) instanceof Number number && number.doubleValue() == number.intValue()) {
            return number.intValue();
        }
        throw fault(key, "the value is not a whole number", "Give one, without quotes");
    }

    <T extends Enum<T>> T choice(String key, T otherwise) {
        Object value = optional(key);
        T[] choices = otherwise.getDeclaringClass().getEnumConstants();
        List<String> names = Stream.of(choices)
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        if (value != null && !names.contains(value.toString())) {
            throw fault(
                    key,
                    "there is no choice " + Words.quoted(value.toString()),
                    Words.suggest(value.toString(), names));
        }
        return value == null ? otherwise : choices[names.indexOf(value.toString())];
    }

    Path path(String key) {
        if (required(key) instanceof String text) {
            return TextFiles.resolve(Path.of(""), text, method + ", " + key);
        }
        throw fault(key, "the value is not a path", "Give one, as a string");
    }

    /** What the paths in an inline case are relative to. */
    Path folder() {
        return optional("folder") == null ? Path.of("") : path("folder");
    }

    double[] numbers(String key) {
        if (required(key) instanceof List<?> values) {
            return values.stream().mapToDouble(value -> number(key, value)).toArray();
        }
        throw fault(key, "the value is not a list", "Give a list of numbers");
    }

    /** Values by name, from an object or the path of a file that holds one. */
    Map<String, Double> values(String key) {
        if (required(key) instanceof String) {
            Path file = path(key);
            return values(Json.parse(TextFiles.read(file), file.toString()), file.toString());
        }
        return values(required(key), key);
    }

    /** From {"name": value, ...}, a truth.json, or the result of fit or report. */
    static Map<String, Double> values(@Nullable Object given, String origin) {
        if (!(given instanceof Map<?, ?> stored)) {
            throw new InputException(origin, "this is not a JSON object", "Write {\"name\": value, ...}");
        }
        if (stored.get("format_version") instanceof Number format && format.doubleValue() > Json.FORMAT_VERSION) {
            throw new InputException(
                    origin,
                    "it is stored in format " + format + ", and this scomber reads format " + Json.FORMAT_VERSION,
                    "Use the newer scomber that wrote it");
        }
        Map<?, ?> result = stored.get("fit") instanceof Map<?, ?> fit ? fit : stored;
        Map<?, ?> named = result.get("parameters") instanceof Map<?, ?> parameters ? parameters : result;
        Map<String, Double> values = new LinkedHashMap<>();
        named.forEach((name, each) -> values.put(
                name.toString(),
                number(origin + ", " + name, each instanceof Map<?, ?> estimated ? estimated.get("estimate") : each)));
        return values;
    }

    /** Call this when every key has been asked for, and before any work. */
    void refuseUnknown() {
        for (Object key : given.keySet()) {
            if (!known.contains(key.toString())) {
                throw fault(key.toString(), "there is no such key", Words.suggest(key.toString(), List.copyOf(known)));
            }
        }
    }

    InputException fault(String key, String cause, String fix) {
        return new InputException(method + ", " + key, cause, fix);
    }

    /** The keys of a JSON object, which are strings. */
    static Map<String, @Nullable Object> keys(Map<?, ?> object) {
        Map<String, @Nullable Object> keys = new LinkedHashMap<>();
        object.forEach((key, value) -> keys.put(key.toString(), value));
        return keys;
    }

    private static double number(String place, @Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw new InputException(place, "the value is not a number", "Give a number, without quotes");
    }
}
