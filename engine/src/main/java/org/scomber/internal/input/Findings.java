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
    private final Map<String, CellFaults> cells = new HashMap<>();
    private final Map<String, Integer> countByFile = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable Section keys;

    /** Only the first fault at a place is kept, as later ones tend to follow from it. */
    public void report(String place, String cause, String fix) {
        if (!faults.containsKey(place) && hasRoom(place)) {
            faults.put(place, new Fault(place, cause, fix));
        }
    }

    /** A fault in one cell, which joins those of its table that have the same cause. */
    void report(Grid grid, int year, int line, String column, String cause, String fix) {
        String kind = grid.origin() + "\n" + cause + "\n" + fix;
        CellFaults alike = cells.get(kind);
        if (alike == null && hasRoom(grid.origin())) {
            alike = new CellFaults(grid);
            cells.put(kind, alike);
            faults.put(kind, new Fault(grid.origin(), cause, fix));
        }
        if (alike != null) {
            alike.add(year, line, column);
        }
    }

    private boolean hasRoom(String place) {
        String file = place.contains(", ") ? place.substring(0, place.indexOf(", ")) : place;
        if (countByFile.merge(file, 1, Integer::sum) <= MOST_IN_A_FILE) {
            return true;
        }
        String further = file + ", further on";
        faults.putIfAbsent(further, new Fault(further, "there are more faults", "Mend those above, and run it again"));
        return false;
    }

    private List<Fault> all() {
        List<Fault> all = new ArrayList<>();
        faults.forEach((key, fault) -> {
            CellFaults alike = cells.get(key);
            all.addAll(alike == null ? List.of(fault) : alike.faults(fault.cause(), fault.fix()));
        });
        return all;
    }

    /** The keys among which to look for a misspelling, when reading stops before all are known. */
    void watch(Section root) {
        keys = root;
    }

    void addAll(Findings other) {
        other.all().forEach(fault -> report(fault.place(), fault.cause(), fault.fix()));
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
        return new InputException(all());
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
