package org.scomber.internal.input;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;
import org.scomber.InputException.Fault;

/** JSON and TOML as plain maps, lists, strings, longs, doubles and booleans. */
public final class Trees {
    private static final String TOO_DEEP = "the nesting of lists and tables is past the limit of " + Limits.NESTING;

    private final JsonParser parser;
    private int count;

    private Trees(JsonParser parser) {
        this.parser = parser;
    }

    public static Map<?, ?> readToml(String text, String origin) {
        try (JsonParser parser = new TomlFactory().createParser(text)) {
            return read(parser) instanceof Map<?, ?> keys ? keys : Map.of();
        } catch (IOException e) {
            Fault fault = malformed(e, origin, "TOML").faults().get(0);
            String line = lineOf(e) < 1
                    ? ""
                    : text.lines().skip(lineOf(e) - 1L).findFirst().orElse("").strip();
            throw new InputException(
                    fault.place(),
                    fault.cause() + (line.isEmpty() ? "" : ", in or just before " + Words.quoted(line)),
                    usualSlip(line, fault));
        } catch (StackOverflowError e) {
            // The parser limits the depth of lists, but not that of inline tables.
            throw new InputException(origin, TOO_DEEP, "Check that this is a case");
        }
    }

    private static String usualSlip(String line, Fault fault) {
        String code = line.split("#", 2)[0];
        if (fault.cause().contains("Duplicate key") || fault.cause().contains("redefined")) {
            return "Give each key and each [section] once";
        }
        if (code.contains("\\")) {
            return "Write a path with / in place of \\, or put it in 'single quotes'";
        }
        if (code.chars().anyMatch(c -> "\u00A0\u3000\u2018\u2019\u201C\u201D\uFF1D\u2212".indexOf(c) >= 0)) {
            return "Type its spaces, quotes and signs again as plain ones; a word processor changes them";
        }
        return code.matches("[^\\[{]{1,200}\\d,\\d.*")
                ? "Write a number in a case with a decimal point, and without separators"
                : "Write key = value, with text in quotes and a list in brackets";
    }

    private static int lineOf(IOException failure) {
        JsonLocation location = failure instanceof JsonProcessingException syntax ? syntax.getLocation() : null;
        return location == null ? 0 : location.getLineNr();
    }

    /** The parser's one value. */
    public static @Nullable Object read(JsonParser parser) throws IOException {
        Object value = new Trees(parser).value(parser.nextToken(), 0);
        if (parser.nextToken() != null) {
            throw new JsonParseException(parser, "more follows the first value");
        }
        return value;
    }

    public static InputException malformed(IOException failure, String origin, String format) {
        String place = origin + (lineOf(failure) < 1 ? "" : ", line " + lineOf(failure));
        String cause = String.valueOf(
                failure instanceof JsonProcessingException syntax ? syntax.getOriginalMessage() : failure.getMessage());
        if (failure instanceof StreamConstraintsException) {
            return new InputException(
                    place,
                    cause.contains("nesting")
                            ? TOO_DEEP
                            : cause.startsWith("there") ? cause : "a value is past the limit of length",
                    "Check that this is what you meant to give, and cut it down");
        }
        return new InputException(
                place,
                "this is not valid " + format + " (" + cause + ")",
                "Check the quotes, brackets and commas there");
    }

    private @Nullable Object value(@Nullable JsonToken token, int depth) throws IOException {
        if (token == null) {
            throw new JsonParseException(parser, "it ends too soon");
        }
        if (depth > Limits.NESTING || ++count > Limits.CELLS) {
            throw new StreamConstraintsException(
                    depth > Limits.NESTING ? TOO_DEEP : "there are more values than the limit of " + Limits.CELLS);
        }
        switch (token) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> map = new LinkedHashMap<>();
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    map.put(parser.currentName(), value(parser.nextToken(), depth + 1));
                }
                return map;
            }
            case START_ARRAY -> {
                List<@Nullable Object> list = new ArrayList<>();
                for (JsonToken next = parser.nextToken(); next != JsonToken.END_ARRAY; next = parser.nextToken()) {
                    list.add(value(next, depth + 1));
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
