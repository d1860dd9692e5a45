package org.scomber;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.input.Trees;

/** Results as the JSON that the command line prints. */
public final class Json {
    /**
     * The {@code format_version} of every command's result and of truth.json. It rises only if a field changes its
     * meaning or goes, and not when one is added.
     */
    public static final int FORMAT_VERSION = 1;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private Json() {}

    /**
     * One line of JSON for a result, or for maps, lists and arrays of results. Components are named in snake_case and
     * left out if null, choices are in kebab-case, and NaN and infinities are null. As {@code case} is a word of
     * Java, a component {@code caseName} has that key.
     */
    public static String write(Object result) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            write(result, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /**
     * Reads one JSON value as maps, lists, strings, longs, doubles, booleans and nulls.
     *
     * @param origin what to call the text in an error
     * @throws InputException if it is not JSON
     */
    public static @Nullable Object parse(String text, String origin) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return Trees.read(parser);
        } catch (IOException e) {
            throw Trees.malformed(e, origin, "JSON");
        }
    }

    // Jackson's own mapper would add a fifth of a second to every start.
    private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
        if (value == null) {
            out.writeNull();
        } else if (value instanceof Double number) {
            write(number.doubleValue(), out);
        } else if (value instanceof Number whole) {
            out.writeNumber(whole.longValue());
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof Enum<?> choice) {
            out.writeString(choice.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        } else if (value instanceof Record record) {
            writeRecord(record, out);
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof Collection<?> || value.getClass().isArray()) {
            Object array = value instanceof Collection<?> items ? items.toArray() : value;
            out.writeStartArray();
            for (int i = 0; i < Array.getLength(array); i++) {
                write(Array.get(array, i), out);
            }
            out.writeEndArray();
        } else {
            out.writeString(value.toString());
        }
    }

    private static void write(double number, JsonGenerator out) throws IOException {
        if (Double.isFinite(number)) {
            out.writeNumber(number);
        } else {
            out.writeNull();
        }
    }

    private static void writeRecord(Record record, JsonGenerator out) throws IOException {
        out.writeStartObject();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            Object value;
            try {
                value = component.getAccessor().invoke(record);
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException(record.getClass() + " must be public to be written as JSON", e);
            }
            if (value != null) {
                out.writeFieldName(component.getName().equals("caseName") ? "case" : snakeCase(component.getName()));
                write(value, out);
            }
        }
        if (record instanceof Versioned) {
            out.writeNumberField("format_version", FORMAT_VERSION);
        }
        out.writeEndObject();
    }

    private static String snakeCase(String name) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            result.append(Character.isUpperCase(c) ? "_" : "").append(Character.toLowerCase(c));
        }
        return result.toString();
    }
}
