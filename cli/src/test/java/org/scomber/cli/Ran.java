package org.scomber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.scomber.Json;

/** How a command line ended, and what it printed. */
record Ran(int status, String out, String err) {
    static Ran run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        return new Ran(Main.run(new PrintWriter(out), new PrintWriter(err), words), out.toString(), err.toString());
    }

    /** A field of the JSON that a command printed, which must have succeeded. */
    Object get(String key) {
        assertThat(status).as(err).isZero();
        return field(out, key);
    }

    static Object field(String json, String key) {
        return at(Objects.requireNonNull(Json.parse(json, "output")), key);
    }

    static Object at(Object json, String... keys) {
        Object found = json;
        for (String key : keys) {
            found = Objects.requireNonNull(((Map<?, ?>) found).get(key), key);
        }
        return found;
    }
}
