package org.scomber.internal.sam;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Words;

/** Ages that share something. A group is written "3", "2-4" or "0-1+5-6", and that text labels its parameter. */
final class AgeGroups {
    static final int NONE = -1;

    private final List<String> labels;
    private final Map<Integer, Integer> groupOf = new TreeMap<>();

    private AgeGroups(List<String> labels) {
        this.labels = labels;
    }

    static List<String> one(Span ages) {
        return List.of(ages.toString());
    }

    /** Each age alone, but the last two together. */
    static List<String> lastTwoShared(Span ages) {
        List<String> labels = new ArrayList<>();
        for (int age = ages.first(); age < ages.last() - 1; age++) {
            labels.add(Integer.toString(age));
        }
        labels.add(new Span(Math.max(ages.first(), ages.last() - 1), ages.last()).toString());
        return labels;
    }

    /** Groups that cover the ages, once each. */
    static AgeGroups read(Section section, String key, Span ages, List<String> otherwise) {
        AgeGroups groups = readPartial(section, key, ages, otherwise);
        groups.require(section, key, ages.toArray());
        return groups;
    }

    /** Groups within the ages, which may leave some out. */
    static AgeGroups readPartial(Section section, String key, Span ages, List<String> otherwise) {
        AgeGroups groups = new AgeGroups(section.has(key) ? section.texts(key) : otherwise);
        for (int g = 0; g < groups.count(); g++) {
            String label = groups.labels.get(g);
            for (String run : label.split("\\+", -1)) {
                Span span = parse(run);
                if (span.count() < 1 || !ages.contains(span.first()) || !ages.contains(span.last())) {
                    section.report(
                            key,
                            "\"" + label + "\" is not a group of ages within " + ages,
                            "Write each group like \"3\", \"2-4\" or \"0-1+5-6\"");
                    continue;
                }
                for (int age : span.toArray()) {
                    if (groups.groupOf.put(age, g) != null) {
                        section.report(key, "age " + age + " is in two groups", "Put each age in one group");
                    }
                }
            }
        }
        return groups;
    }

    private static Span parse(String run) {
        int dash = run.indexOf('-');
        try {
            return new Span(
                    Integer.parseInt((dash < 0 ? run : run.substring(0, dash)).strip()),
                    Integer.parseInt(run.substring(dash + 1).strip()));
        } catch (NumberFormatException e) {
            return new Span(0, -1);
        }
    }

    /** It is a fault if one of these ages is in no group. */
    void require(Section section, String key, int[] ages) {
        List<Integer> left = new ArrayList<>();
        for (int age : ages) {
            if (groupOf(age) == NONE) {
                left.add(age);
            }
        }
        if (!left.isEmpty()) {
            section.report(key, "no group has age " + Words.runs(left), "Put every age in a group");
        }
    }

    /** Only the groups that have an age in the span, in the same order. */
    AgeGroups reaching(Span ages) {
        List<String> kept = new ArrayList<>(labels);
        kept.retainAll(groupOf.keySet().stream()
                .filter(ages::contains)
                .map(this::labelOf)
                .toList());
        AgeGroups groups = new AgeGroups(kept);
        groupOf.forEach((age, group) -> {
            if (kept.contains(labels.get(group))) {
                groups.groupOf.put(age, kept.indexOf(labels.get(group)));
            }
        });
        return groups;
    }

    int count() {
        return labels.size();
    }

    /** The position of an age's group, or {@link #NONE}. */
    int groupOf(int age) {
        return groupOf.getOrDefault(age, NONE);
    }

    String labelOf(int age) {
        return labels.get(Objects.requireNonNull(groupOf.get(age)));
    }

    /** The ages that are in a group, rising. */
    int[] ages() {
        return groupOf.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    int youngestOf(int group) {
        for (Map.Entry<Integer, Integer> entry : groupOf.entrySet()) {
            if (entry.getValue() == group) {
                return entry.getKey();
            }
        }
        throw new IllegalArgumentException("There is no group " + group);
    }
}
