package org.scomber.internal.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.scomber.internal.input.Span;

/**
 * One matrix of a model.cfg, as groups of ages and labels. A case names a parameter by a label and a group, so two fleets
 * can share parameters only if the same groups have the same numbers in both.
 */
final class Coupling {
    private final String setting;
    private final Draft draft;
    /** By label, the number of each group. */
    private final Map<String, Map<String, Integer>> labels = new LinkedHashMap<>();

    Coupling(String setting, Draft draft) {
        this.setting = setting;
        this.draft = draft;
    }

    /** The number of each group, such as "0-1+5", in the order of the numbers. The row starts at the first age. */
    static Map<String, Integer> groups(int[] row, int firstAge, int[] ages) {
        Map<Integer, List<Integer>> members = new TreeMap<>();
        for (int age : ages) {
            members.computeIfAbsent(row[age - firstAge], number -> new ArrayList<>())
                    .add(age);
        }
        Map<String, Integer> groups = new LinkedHashMap<>();
        members.forEach((number, group) -> groups.put(text(group), number));
        return groups;
    }

    private static String text(List<Integer> ages) {
        StringJoiner runs = new StringJoiner("+");
        int start = 0;
        for (int i = 1; i <= ages.size(); i++) {
            if (i == ages.size() || ages.get(i) != ages.get(i - 1) + 1) {
                runs.add(new Span(ages.get(start), ages.get(i - 1)).toString());
                start = i;
            }
        }
        return runs.toString();
    }

    /** The label under which a fleet has these groups: an earlier one's if they can share, and otherwise its name. */
    String label(String name, Map<String, Integer> groups, boolean mayShare) {
        String label = name;
        for (Map.Entry<String, Map<String, Integer>> earlier : labels.entrySet()) {
            Map<String, Integer> theirs = earlier.getValue();
            if (groups.values().stream().noneMatch(number -> number >= 0 && theirs.containsValue(number))) {
                continue;
            }
            if (mayShare
                    && label.equals(name)
                    && !earlier.getKey().equals(IcesSettings.CATCH)
                    && agree(groups, theirs)) {
                label = earlier.getKey();
            } else {
                draft.leaveOut(setting + ": " + name + " shares a parameter with " + earlier.getKey()
                        + ", and here each has its own");
            }
        }
        labels.computeIfAbsent(label, absent -> new LinkedHashMap<>()).putAll(groups);
        return label;
    }

    private static boolean agree(Map<String, Integer> ours, Map<String, Integer> theirs) {
        for (Map.Entry<String, Integer> a : ours.entrySet()) {
            for (Map.Entry<String, Integer> b : theirs.entrySet()) {
                boolean bothNone = a.getValue() < 0 && b.getValue() < 0;
                if (!bothNone && a.getKey().equals(b.getKey()) != a.getValue().equals(b.getValue())) {
                    return false;
                }
            }
        }
        return true;
    }
}
