package org.scomber.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One of docs/schemas. It knows the keywords of JSON Schema that those use, and refuses any other. */
record Schema(JsonNode root) {
    static final Path FOLDER = Path.of("..", "docs", "schemas");

    static Schema read(String name) throws IOException {
        return new Schema(new ObjectMapper()
                .readTree(FOLDER.resolve(name + ".schema.json").toFile()));
    }

    /** Where a document breaks the schema, and which keyword. */
    List<String> faults(JsonNode document) {
        return faults(root, document, "");
    }

    private List<String> faults(JsonNode schema, JsonNode value, String path) {
        if (schema.has("$ref")) {
            return faults(root.requiredAt(schema.get("$ref").asText().substring(1)), value, path);
        }
        List<String> faults = new ArrayList<>();
        for (Map.Entry<String, JsonNode> keyword : schema.properties()) {
            if (!holds(keyword.getKey(), keyword.getValue(), value)) {
                faults.add(path + ": " + keyword.getKey());
            }
        }
        for (Map.Entry<String, JsonNode> entry : value.properties()) {
            JsonNode own = schema.path("properties").path(entry.getKey());
            JsonNode rule = own.isMissingNode() ? schema.path("additionalProperties") : own;
            String below = path + "/" + entry.getKey();
            faults.addAll(rule.asBoolean(true) ? faults(rule, entry.getValue(), below) : List.of(below + ": unknown"));
        }
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            faults.addAll(faults(schema.path("items"), value.get(i), path + "/" + i));
        }
        return faults;
    }

    private boolean holds(String keyword, JsonNode rule, JsonNode value) {
        return switch (keyword) {
            case "anyOf" ->
                rule.valueStream().anyMatch(one -> faults(one, value, "").isEmpty());
            case "type" -> rule.isArray() ? rule.valueStream().anyMatch(type -> is(type, value)) : is(rule, value);
            case "enum" -> rule.valueStream().anyMatch(value::equals);
            case "required" -> !value.isObject() || rule.valueStream().allMatch(key -> value.has(key.asText()));
            case "minimum" -> !value.isNumber() || value.asDouble() >= rule.asDouble();
            case "maximum" -> !value.isNumber() || value.asDouble() <= rule.asDouble();
            case "exclusiveMinimum" -> !value.isNumber() || value.asDouble() > rule.asDouble();
            case "exclusiveMaximum" -> !value.isNumber() || value.asDouble() < rule.asDouble();
            case "minItems" -> !value.isArray() || value.size() >= rule.asInt();
            case "maxItems" -> !value.isArray() || value.size() <= rule.asInt();
            case "properties", "additionalProperties", "items" -> true;
            case "$schema", "title", "description", "default", "definitions" -> true;
            default -> throw new IllegalArgumentException("The keyword " + keyword + " is not known here");
        };
    }

    private static boolean is(JsonNode type, JsonNode value) {
        return type.asText().equals("integer")
                ? value.canConvertToExactIntegral()
                : type.asText().equalsIgnoreCase(value.getNodeType().name());
    }
}
