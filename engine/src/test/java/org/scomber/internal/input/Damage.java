package org.scomber.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.scomber.InputException;

/** Spoils files at random, and says what a reader may then do. */
public final class Damage {
    private Damage() {}

    /** Any other exception fails the property. */
    public static void assertIsReadOrRefused(Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            assertThat(e.faults()).isNotEmpty().allSatisfy(fault -> {
                assertThat(fault.place()).isNotBlank();
                assertThat(fault.fix()).isNotBlank();
                assertThat(fault.cause()).isNotBlank().doesNotContain("Exception");
            });
        }
    }

    public static byte[] damaged(byte[] whole, Random random) {
        StringBuilder bytes = new StringBuilder(new String(whole, StandardCharsets.ISO_8859_1));
        for (int n = 1 + random.nextInt(4); n > 0 && bytes.length() > 0; n--) {
            int at = random.nextInt(bytes.length());
            switch (random.nextInt(5)) {
                case 0 -> bytes.setLength(at);
                case 1 -> bytes.delete(at, at + 1 + random.nextInt(20));
                case 2 -> bytes.setCharAt(at, (char) random.nextInt(256));
                case 3 -> bytes.insert(at, bytes.substring(random.nextInt(bytes.length())));
                default ->
                    bytes.insert(
                            at, pick(random, "\"", ",", "\n", "#", "-", "[", "]", "=", "e999", "99999999999", "\\"));
            }
        }
        return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    @SafeVarargs
    public static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
