package org.scomber.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;
import org.scomber.NewCase.Facts;
import org.scomber.internal.biology.Measure;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Words;

/** What the user says beyond the files. Each fact must find its place, so that none is dropped silently. */
final class Given {
    private static final Pattern MEASURE = Pattern.compile("([^:]*)(?::(\\d{1,3})(?:-(\\d{1,3}))?)?");
    private static final List<String> MEASURES =
            Arrays.stream(Measure.values()).map(Words::choice).toList();

    private final Facts facts;
    private final Map<String, String> measures;
    private final List<String> series = new ArrayList<>();
    private boolean mortalityUsed;

    Given(Facts facts) {
        this.facts = facts;
        this.measures = new TreeMap<>(facts.measures());
    }

    /** The family, of those that the files suit. The first is the usual one. */
    String model(String... suited) {
        String model = Objects.requireNonNullElse(facts.model(), suited[0]);
        if (!List.of(suited).contains(model)) {
            throw new InputException(
                    "--model",
                    "these files do not make a case of " + Words.quoted(model),
                    "Give " + String.join(" or ", suited) + ", or leave it out");
        }
        return model;
    }

    /** Writes M: as given, or else the file that holds it, or else a mark. */
    void naturalMortality(Draft draft, Span ages, @Nullable String file) {
        List<Double> values = facts.naturalMortality();
        mortalityUsed = true;
        if (values.isEmpty() && file != null) {
            draft.key("natural_mortality", file);
        } else if (values.isEmpty()) {
            draft.fillIn("natural_mortality", "M a year: one number, a list by age or a table");
        } else if ((values.size() != 1 && values.size() != ages.count())
                || !values.stream().allMatch(Domain.NOT_NEGATIVE::admits)) {
            throw new InputException(
                    "--natural-mortality",
                    "the values are " + values,
                    "Give one value of 0 or more, or one for each of ages " + ages + " with commas between");
        } else {
            draft.key("natural_mortality", values.size() == 1 ? values.get(0) : values, "as given to import");
            if (file != null) {
                draft.leaveOut(file + ": natural mortality was given in its place");
            }
        }
    }

    /** Writes what a series measures, and says whether that was given. Its own ages stand unless others are given. */
    boolean measures(Draft draft, String name, @Nullable Span ownAges) {
        series.add(name);
        String given = measures.remove(name);
        Matcher parts = MEASURE.matcher(given == null ? "" : given);
        boolean valid = parts.matches() && MEASURES.contains(parts.group(1));
        if (given != null && !valid) {
            throw new InputException(
                    "--measures " + name,
                    Words.quoted(given) + " is not something that an index measures",
                    "Give one of " + Words.listed(MEASURES) + ", with any ages after a colon, as in numbers:0-1");
        }
        if (valid) {
            draft.key("measures", parts.group(1), "as given to import");
        }
        if (valid && parts.group(2) != null) {
            String last = Objects.requireNonNullElse(parts.group(3), parts.group(2));
            draft.key("ages", new Span(Integer.parseInt(parts.group(2)), Integer.parseInt(last)));
        } else if (ownAges != null) {
            draft.key("ages", ownAges);
        }
        return valid;
    }

    /** For a series of which the files say nothing more: what was given, or else a mark. */
    void describeSeries(Draft draft, String name, @Nullable Span ownAges) {
        if (!measures(draft, name, ownAges)) {
            markMeasures(draft);
            if (ownAges == null) {
                draft.comment("ages = [first, last], if it does not cover all");
            }
        }
        draft.comment("timing = 0.5, say, if it is not at the start of the year");
    }

    static void markMeasures(Draft draft) {
        draft.fillIn("measures", "one of " + String.join(", ", MEASURES));
    }

    void refuseUnused() {
        if (!mortalityUsed && !facts.naturalMortality().isEmpty()) {
            throw new InputException(
                    "--natural-mortality",
                    "this format has its own natural mortality",
                    "Leave it out, and change natural_mortality in the case");
        }
        if (!measures.isEmpty()) {
            String name = measures.keySet().iterator().next();
            throw new InputException(
                    "--measures " + name,
                    "no index of this name is a series whose measure is open",
                    series.isEmpty() ? "Leave it out" : Words.suggest(name, series));
        }
    }
}
