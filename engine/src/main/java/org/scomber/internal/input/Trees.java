package org.scomber.internal.input;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;

/** JSON and TOML as plain maps, lists, strings, longs, doubles and booleans. */
public final class Trees {
    private Trees() {}

    public static Map<?, ?> readToml(String text, String origin) {
        try (JsonParser parser = new TomlFactory().createParser(text)) {
            return read(parser) instanceof Map<?, ?> keys ? keys : Map.of();
        } catch (IOException e) {
            throw malformed(e, origin, "TOML");
        }
    }

    /** The parser's one value. */
    public static @Nullable Object read(JsonParser parser) throws IOException {
        Object value = value(parser, parser.nextToken());
        if (parser.nextToken() != null) {
            throw new JsonParseException(parser, "more follows the first value");
        }
        return value;
    }

    public static InputException malformed(IOException failure, String origin, String format) {
        String place = origin;
        String cause = failure.getMessage();
        if (failure instanceof JsonProcessingException syntax) {
            JsonLocation location = syntax.getLocation();
            place += location == null || location.getLineNr() < 1 ? "" : ", line " + location.getLineNr();
            cause = syntax.getOriginalMessage();
        }
        return new InputException(
                place,
                "this is not valid " + format + " (" + cause + ")",
                "Check the quotes, brackets and commas there");
    }

    private static @Nullable Object value(JsonParser parser, @Nullable JsonToken token) throws IOException {
        if (token == null) {
            throw new JsonParseException(parser, "it ends too soon");
        }
        switch (token) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> map = new LinkedHashMap<>();
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    map.put(parser.currentName(), value(parser, parser.nextToken()));
                }
                return map;
            }
            case START_ARRAY -> {
                List<@Nullable Object> list = new ArrayList<>();
                for (JsonToken next = parser.nextToken(); next != JsonToken.END_ARRAY; next = parser.nextToken()) {
                    list.add(value(parser, next));
                }
                return list;
            }
            case VALUE_NUMBER_INT -> {
                return parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? (Object) parser.getDoubleValue()
                        : (Object) parser.getLongValue();
            }
            case VALUE_NUMBER_FLOAT -> {
                return parser.getDoubleValue();
            }
            case VALUE_TRUE, VALUE_FALSE -> {
                return parser.getBooleanValue();
            }
            default -> {
                return token == JsonToken.VALUE_NULL ? null : parser.getText();
            }
        }
    }
}
