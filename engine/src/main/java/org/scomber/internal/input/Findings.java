package org.scomber.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;
import org.scomber.InputException.Fault;

/** The faults and warnings of one reading. Reading goes on past a fault, so that the user hears of all at once. */
public final class Findings {
    /** More would bury the faults of the other files. */
    private static final int MOST_IN_A_FILE = 25;

    private final Map<String, Fault> faults = new LinkedHashMap<>();
    private final Map<String, Integer> countByFile = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable Section keys;

    /** Only the first fault at a place is kept, as later ones tend to follow from it. */
    public void report(String place, String cause, String fix) {
        if (!faults.containsKey(place)) {
            String file = place.contains(", ") ? place.substring(0, place.indexOf(", ")) : place;
            if (countByFile.merge(file, 1, Integer::sum) <= MOST_IN_A_FILE) {
                faults.put(place, new Fault(place, cause, fix));
            } else {
                faults.putIfAbsent(
                        file + ", further on",
                        new Fault(
                                file + ", further on", "there are more faults", "Mend those above, and run it again"));
            }
        }
    }

    /** The keys among which to look for a misspelling, when reading stops before all are known. */
    void watch(Section root) {
        keys = root;
    }

    void addAll(Findings other) {
        other.faults.values().forEach(fault -> report(fault.place(), fault.cause(), fault.fix()));
        warnings.addAll(other.warnings);
    }

    public void report(InputException thrown) {
        for (Fault fault : thrown.faults()) {
            report(fault.place(), fault.cause(), fault.fix());
        }
    }

    /** For a fault that reading cannot go on from: the exception, with all faults so far. */
    public InputException stop(String place, String cause, String fix) {
        report(place, cause, fix);
        return exception();
    }

    private InputException exception() {
        if (keys != null) {
            keys.reportMisspeltKeys();
        }
        return new InputException(new ArrayList<>(faults.values()));
    }

    public void warn(String place, String message) {
        warnings.add(place + ": " + message + ".");
    }

    public boolean hasFaults() {
        return !faults.isEmpty();
    }

    public void throwIfAny() {
        if (hasFaults()) {
            throw exception();
        }
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
