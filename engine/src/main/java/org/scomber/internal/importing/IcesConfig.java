package org.scomber.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.scomber.InputException;
import org.scomber.internal.input.Limits;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.TextFiles;
import org.scomber.internal.input.Words;

/**
 * The settings in a model.cfg of the ICES program SAM. Its R package names each, as in {@code $minAge}. Its older ADMB
 * version has them in a fixed order with no names, and counts parameters from 1.
 */
final class IcesConfig {
    /** In a matrix, an age that has no parameter. */
    static final int NONE = -1;

    /** The settings that change nothing at a value other than 0, NA or, for a key, -1. */
    private static final Map<String, String> NEUTRAL = Map.of(
            "obsLikelihoodFlag", "LN",
            "predVarObsLink", "-1",
            "seasonTimes", "0|1",
            "isFishingSeason", "1",
            "seasonFirstYear", "-Inf");

    private record Word(String text, int line) {}

    private final String origin;
    private final int lastLine;
    private final Map<String, List<Word>> settings = new LinkedHashMap<>();
    private final Map<String, Integer> lines = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>();
    private final List<Word> unnamed = new ArrayList<>();
    private int taken;

    /** The fleets are the catch and then each survey. */
    IcesConfig(Path file, int fleets) {
        origin = file.toString();
        String text = TextFiles.read(file, Limits.TOML_BYTES);
        List<Word> current = unnamed;
        int line = 0;
        for (String row : text.lines().toList()) {
            line++;
            StringTokenizer words = new StringTokenizer(row.replaceFirst("#.*", ""), " \t\f\"");
            while (words.hasMoreTokens()) {
                String word = words.nextToken();
                if (!word.startsWith("$")) {
                    current.add(new Word(word, line));
                } else if (lines.put(word.substring(1), line) != null) {
                    throw fault(line, word + " is given twice", "each setting once");
                } else {
                    current = new ArrayList<>();
                    settings.put(word.substring(1), current);
                }
            }
        }
        lastLine = Math.max(line, 1);
        if (settings.isEmpty()) {
            nameInOrder(fleets, text.toLowerCase(Locale.ROOT).contains("correlat"));
        } else {
            unnamed.clear();
        }
    }

    /** Only a comment tells whether such a file has the flag for correlated F, which the earliest lack. */
    private void nameInOrder(int fleets, boolean hasCorrelation) {
        take("minAge", 1);
        take("maxAge", 1);
        take("maxAgePlusGroup", 1);
        int ages = ages().count();
        take("keyLogFsta", fleets * ages);
        if (hasCorrelation) {
            take("corFlag", 1);
        } else {
            settings.put("corFlag", List.of(new Word("0", 1)));
        }
        for (String name : List.of("keyLogFpar", "keyQpow", "keyVarF", "keyVarLogN", "keyVarObs")) {
            take(name, name.equals("keyVarLogN") ? ages : fleets * ages);
        }
        take("stockRecruitmentModelCode", 1);
        take("noScaledYears", 1);
        int scaled = Math.min(Math.max(first("noScaledYears"), 0), Limits.YEARS);
        take("keyScaledYears", scaled);
        take("keyParScaledYA", scaled * ages);
        take("fbarRange", 2);
        take("what follows the Fbar range", unnamed.size() - taken);
    }

    private void take(String name, int count) {
        if (taken + count > unnamed.size()) {
            throw fault(lastLine, "the file ends", count + (count == 1 ? " value of " : " values of ") + name);
        }
        settings.put(name, unnamed.subList(taken, taken + count));
        taken += count;
    }

    boolean isFromAdmb() {
        return !unnamed.isEmpty();
    }

    boolean has(String name) {
        asked.add(name);
        return !settings.getOrDefault(name, List.of()).isEmpty();
    }

    Span ages() {
        Span ages = new Span(first("minAge"), first("maxAge"));
        if (ages.first() < 0 || ages.last() > Limits.AGES || ages.count() < 2) {
            throw fault(words("maxAge").get(0).line(), "the ages are " + ages, "a maxAge above minAge");
        }
        return ages;
    }

    int first(String name) {
        return integers(name)[0];
    }

    /** NA is {@link #NONE}. */
    int[] integers(String name) {
        return words(name).stream().mapToInt(word -> integer(word, name)).toArray();
    }

    int[] integers(String name, int count) {
        checkCount(name, count, count + " values");
        return integers(name);
    }

    List<String> texts(String name, int count) {
        checkCount(name, count, "a value for the catch and for each survey");
        return words(name).stream().map(Word::text).toList();
    }

    /** Numbers of parameters, from 0, with {@link #NONE} for none. */
    int[][] matrix(String name, int rows, int columns) {
        checkCount(name, rows * columns, rows + (rows == 1 ? " row of " : " rows of ") + columns + " values");
        int[] numbers = integers(name);
        int[][] matrix = new int[rows][columns];
        for (int i = 0; i < numbers.length; i++) {
            matrix[i / columns][i % columns] = Math.max(NONE, isFromAdmb() ? numbers[i] - 1 : numbers[i]);
        }
        return matrix;
    }

    /** The settings that nobody asked for, and that would change the model. */
    List<String> unused() {
        List<String> unused = new ArrayList<>();
        settings.forEach((name, words) -> {
            String neutral = "NA|" + NEUTRAL.getOrDefault(name, name.startsWith("key") ? "-1" : "0(\\.0*)?");
            if (!asked.contains(name)
                    && !words.stream().allMatch(word -> word.text().matches(neutral))) {
                unused.add(name);
            }
        });
        return unused;
    }

    private List<Word> words(String name) {
        if (!has(name)) {
            throw fault(
                    lines.getOrDefault(name, lastLine), "there is no value of " + name, "$" + name + " and its values");
        }
        return settings.getOrDefault(name, List.of());
    }

    private void checkCount(String name, int count, String expected) {
        List<Word> words = words(name);
        if (words.size() != count) {
            throw fault(
                    words.get(words.size() - 1).line(),
                    name + " has " + words.size() + " values",
                    expected + "; check that this is the configuration of these data, with one catch fleet");
        }
    }

    private int integer(Word word, String name) {
        if (!word.text().matches("NA|-?\\d{1,9}")) {
            throw fault(word.line(), Words.quoted(word.text()) + " is not a whole number", "a value of " + name);
        }
        return word.text().equals("NA") ? NONE : Integer.parseInt(word.text());
    }

    private InputException fault(int line, String cause, String expected) {
        return new InputException(origin + ", line " + line, cause, "Expected " + expected);
    }
}
