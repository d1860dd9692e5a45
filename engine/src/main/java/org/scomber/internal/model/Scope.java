package org.scomber.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;

/**
 * How much of a case is read.
 *
 * @param peel the years cut from its end
 * @param leftOut the name of an index to do without
 */
public record Scope(int peel, @Nullable String leftOut) {
    public static final Scope WHOLE = new Scope(0, null);

    public static Scope peeled(int years) {
        return new Scope(years, null);
    }

    public static Scope without(String index) {
        return new Scope(0, index);
    }

    public boolean isWhole() {
        return peel == 0 && leftOut == null;
    }

    /** The years that remain of the case's. */
    public Span cut(Span years) {
        return new Span(years.first(), years.last() - peel);
    }

    /** The {@code [[index]]} entries that are in use. */
    public List<Section> indices(Section root) {
        List<Section> used = new ArrayList<>();
        for (Section index : root.entries("index")) {
            if (index.flag("use", true) && !index.text("name").equals(leftOut)) {
                used.add(index);
            } else {
                leaveOut(root, index);
            }
        }
        return used;
    }

    /** Does without an index, whose keys and entries in {@code [parameters]} then have no effect. */
    public static void leaveOut(Section root, Section index) {
        index.ignoreRest();
        ParameterEntries.checkThoseOf(root.section("parameters"), index);
    }

    /** The same, with a warning that completes "the index ...". */
    public static void leaveOut(Section root, Section index, String why) {
        index.warn("data", "the index " + why + ", and is left out");
        ParameterEntries.checkThoseOf(root.section("parameters"), index);
    }

    /** The only {@code [[fleet]]}. */
    public static Section onlyFleet(Section root) {
        List<Section> fleets = root.entries("fleet");
        if (fleets.size() != 1) {
            throw root.stop(
                    "fleet",
                    "this model takes one [[fleet]], and the case has " + fleets.size(),
                    fleets.isEmpty() ? "Add a [[fleet]] with a name and its data" : "Sum their catches into one");
        }
        return fleets.get(0);
    }
}
