package org.scomber;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input, with every fault that was found in it. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * One thing that is wrong.
     *
     * @param place the file, and the row or key in it
     * @param cause what is wrong there, starting in lower case
     * @param fix what to do about it, as a sentence without its full stop
     */
    public record Fault(String place, String cause, String fix) {
        @Override
        public String toString() {
            return place + ": " + cause + ".\n  " + fix + (fix.endsWith("?") ? "" : ".");
        }
    }

    private final transient List<Fault> faults;

    /** One fault. */
    public InputException(String place, String cause, String fix) {
        this(List.of(new Fault(place, cause, fix)));
    }

    /** Several faults. */
    public InputException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    /** The faults, in the order found. */
    public List<Fault> faults() {
        return faults;
    }
}
