package org.scomber.internal.scaa;

import java.util.List;
import org.scomber.InputException;
import org.scomber.internal.input.Words;

/** A number of an ASAP3 file and its place, for a check that has to wait, such as until its index is known to be used. */
record Asap3Item(double value, String place, String meaning) {
    boolean isWhole(int least, int most) {
        return value == Math.rint(value) && value >= least && value <= most;
    }

    int whole(int least, int most) {
        if (!isWhole(least, most)) {
            throw unexpected("a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    /** The word for a choice numbered from 1. If it is not used, a wrong number is left for the case to report. */
    String word(List<String> words, boolean used) {
        return used || isWhole(1, words.size()) ? words.get(whole(1, words.size()) - 1) : Words.number(value);
    }

    InputException unexpected(String wanted) {
        return new InputException(
                place,
                "the value is " + Words.number(value),
                "Expected " + meaning + ", " + wanted + "; check also for a missing or surplus number before it");
    }
}
