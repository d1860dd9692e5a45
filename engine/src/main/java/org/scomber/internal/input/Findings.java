package org.scomber.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scomber.InputException;
import org.scomber.InputException.Fault;

/** The faults and warnings of one reading. Reading goes on past a fault, so that the user hears of all at once. */
public final class Findings {
    private static final int MOST_FAULTS = 50;

    private final Map<String, Fault> faults = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Only the first fault at a place is kept, as later ones tend to follow from it. */
    public void report(String place, String cause, String fix) {
        if (faults.size() < MOST_FAULTS) {
            faults.putIfAbsent(place, new Fault(place, cause, fix));
        }
    }

    public void report(InputException thrown) {
        for (Fault fault : thrown.faults()) {
            report(fault.place(), fault.cause(), fault.fix());
        }
    }

    /** For a fault that reading cannot go on from: the exception, with all faults so far. */
    public InputException stop(String place, String cause, String fix) {
        report(place, cause, fix);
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
            throw new InputException(new ArrayList<>(faults.values()));
        }
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
