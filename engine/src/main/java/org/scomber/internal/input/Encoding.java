package org.scomber.internal.input;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The choices of {@code encoding}. Digits and delimiters are the same bytes in the three code pages, so the choice among
 * them changes only names. General detectors want more text than the few words of a table.
 */
enum Encoding {
    UTF_8("UTF-8"),
    UTF_16("UTF-16"),
    JAPANESE("windows-31j"),
    KOREAN("x-windows-949"),
    WESTERN("windows-1252");

    private static final int SAMPLE = 1 << 16;

    private final String charset;

    Encoding(String charset) {
        this.charset = charset;
    }

    /** What the bytes mark themselves as, or else the code page in which they read most like words. */
    static Encoding of(byte[] bytes) {
        if (hasUtf16Mark(bytes) || zeros(bytes, 0) + zeros(bytes, 1) > Math.min(bytes.length, SAMPLE) / 4) {
            return UTF_16;
        }
        if (UTF_8.decode(bytes) != null) {
            return UTF_8;
        }
        Encoding best = WESTERN;
        long most = Long.MIN_VALUE;
        for (Encoding page : List.of(JAPANESE, KOREAN, WESTERN)) {
            String text = page.decode(bytes);
            long score = text == null ? Long.MIN_VALUE : page.likelihood(text);
            if (score > most) {
                best = page;
                most = score;
            }
        }
        return best;
    }

    boolean isCodePage() {
        return this != UTF_8 && this != UTF_16;
    }

    /** Null if the bytes are not text in this encoding. Any bytes are Western. */
    @Nullable
    String decode(byte[] bytes) {
        Charset set = Charset.forName(charset);
        if (this == WESTERN) {
            return new String(bytes, set);
        }
        if (this == UTF_16 && !hasUtf16Mark(bytes) && zeros(bytes, 1) > zeros(bytes, 0)) {
            set = StandardCharsets.UTF_16LE;
        }
        try {
            return set.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    /** About a point for each byte outside ASCII that is part of an everyday character, in a likely place. */
    private long likelihood(String text) {
        Charset set = Charset.forName(charset);
        long score = 0;
        for (int i = 0, seen = 0; i < text.length() && seen < SAMPLE; i++) {
            if (text.charAt(i) >= 0x80) {
                seen++;
                char before = i == 0 ? ' ' : text.charAt(i - 1);
                char after = i + 1 == text.length() ? ' ' : text.charAt(i + 1);
                if (this == WESTERN) {
                    score += (before >= 0x80 && after >= 0x80) || text.charAt(i) == '\uFFFD' ? -2 : 1;
                } else {
                    int points = points(text.substring(i, i + 1).getBytes(set));
                    score += before < 0x80 && Character.isLetter(before) ? Math.min(points, 0) : points;
                }
            }
        }
        return score;
    }

    /** Kana and the first level of kanji, and the 2,350 common syllables of Hangul, have ranges of their own. */
    private int points(byte[] character) {
        if (character.length < 2) {
            return 0;
        }
        int lead = character[0] & 0xFF;
        if (this == JAPANESE) {
            return lead <= 0x98 ? 2 : 0;
        }
        return lead < 0xA1 || (character[1] & 0xFF) < 0xA1 ? -1 : lead <= 0xC8 ? 2 : 0;
    }

    private static boolean hasUtf16Mark(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        return mark == 0xFEFF || mark == 0xFFFE;
    }

    private static int zeros(byte[] bytes, int first) {
        int zeros = 0;
        for (int i = first; i < Math.min(bytes.length, SAMPLE); i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return zeros;
    }
}
