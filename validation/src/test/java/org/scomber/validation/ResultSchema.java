package org.scomber.validation;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.scomber.Json;

/** The JSON Schema of what {@link Json#write} makes of a record. */
final class ResultSchema {
    private static final Set<Class<?>> WHOLE = Set.of(int.class, Integer.class, long.class, Long.class);

    private final Map<String, Map<String, Object>> definitions = new TreeMap<>();

    /** The text of the file, with a line for each key of a record. */
    static String of(String command, Class<?> result) {
        ResultSchema schema = new ResultSchema();
        String top = Json.write(List.of(schema.describe(result)));
        List<String> records = new ArrayList<>();
        schema.definitions.forEach((name, keys) -> {
            List<String> lines = new ArrayList<>();
            ((Map<?, ?>) keys.getOrDefault("properties", Map.of()))
                    .forEach((key, value) -> lines.add("      \"" + key + "\": " + Json.write(value)));
            records.add("    \"" + name + "\": {\"type\": \"object\", \"required\": "
                    + Json.write(keys.getOrDefault("required", List.of())) + ", \"properties\": {\n"
                    + String.join(",\n", lines) + "\n    }}");
        });
        return "{\n  \"$schema\": \"http://json-schema.org/draft-07/schema#\",\n  \"title\": \"The result of scomber "
                + command + "\",\n  \"anyOf\": " + top + ",\n  \"definitions\": {\n" + String.join(",\n", records)
                + "\n  }\n}\n";
    }

    private Map<String, Object> describe(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Map<String, Object> item = describe(arguments[arguments.length - 1]);
            return Collection.class.isAssignableFrom((Class<?>) generic.getRawType())
                    ? container("array", "items", item)
                    : container("object", "additionalProperties", item);
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isArray()) {
            return container("array", "items", describe(plain.getComponentType()));
        } else if (plain.isRecord()) {
            return reference(plain);
        } else if (plain.isEnum()) {
            return Map.of("enum", plain.getEnumConstants());
        } else if (plain.isSealed()) {
            return Map.of(
                    "anyOf",
                    Arrays.stream(plain.getPermittedSubclasses())
                            .map(this::describe)
                            .toList());
        } else if (Map.class.isAssignableFrom(plain)) {
            return describe(plain.getGenericSuperclass());
        } else if (plain == double.class || plain == Double.class) {
            return Map.of("type", List.of("number", "null"));
        } else if (plain == boolean.class || plain == Boolean.class) {
            return Map.of("type", "boolean");
        }
        return plain == Object.class ? Map.of() : Map.of("type", WHOLE.contains(plain) ? "integer" : "string");
    }

    private static Map<String, Object> container(String type, String keyword, Map<String, Object> item) {
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("type", type);
        schema.put(keyword, item);
        return schema;
    }

    private Map<String, Object> reference(Class<?> record) {
        String name =
                record.getCanonicalName().substring(record.getPackageName().length() + 1);
        if (definitions.putIfAbsent(name, Map.of()) == null) {
            Map<String, Object> properties = new LinkedHashMap<>();
            List<String> required = new ArrayList<>();
            for (RecordComponent component : record.getRecordComponents()) {
                String key = component.getName().equals("caseName")
                        ? "case"
                        : component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
                properties.put(key, describe(component.getGenericType()));
                if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    required.add(key);
                }
            }
            if (Arrays.stream(record.getInterfaces())
                    .anyMatch(marker -> marker.getSimpleName().equals("Versioned"))) {
                properties.put("format_version", Map.of("enum", List.of(Json.FORMAT_VERSION)));
                required.add("format_version");
            }
            definitions.put(name, Map.of("properties", properties, "required", required));
        }
        return Map.of("$ref", "#/definitions/" + name);
    }
}
