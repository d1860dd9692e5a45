package org.scomber.internal.input;

import java.util.Locale;
import org.scomber.InputException;

/** The most that is taken in: well above any real assessment, and low enough to be refused in a 256 MB heap. */
public final class Limits {
    private static final int MEGABYTE = 1 << 20;

    /** Of a table, a workbook or another program's file. */
    public static final int FILE_BYTES = 16 * MEGABYTE;
    /** Of a case, a study or another program's settings. */
    public static final int TOML_BYTES = MEGABYTE;
    /** Of all the parts of a workbook, unpacked. */
    public static final int WORKBOOK_BYTES = 32 * MEGABYTE;
    /** Of one message to the server. */
    public static final int MESSAGE_BYTES = 16 * MEGABYTE;
    /** The cells of a table, or the values of a case or a message. */
    public static final int CELLS = 500_000;

    public static final int YEARS = 2000;
    /** The oldest age. */
    public static final int AGES = 200;
    /** Years times ages, in a stock. */
    public static final int YEARS_BY_AGES = 50_000;
    /** Length bins, or the columns of any table. */
    public static final int BINS = 1000;
    /** Fleets, or indices. */
    public static final int SOURCES = 200;
    /** Lists and tables within one another, or cases that extend one another. */
    public static final int NESTING = 32;
    /** Of a study, a bootstrap or a projection. */
    public static final int REPLICATES = 1_000_000;

    private Limits() {}

    /**
     * Refuses a count that is past its limit.
     *
     * @param things what is counted, in the plural
     */
    public static void check(long count, int limit, String things, String place) {
        if (count > limit) {
            throw new InputException(
                    place,
                    String.format(Locale.ROOT, "there are more %s than the limit of %,d", things, limit),
                    "Check that this is what you meant to give, and cut it down");
        }
    }

    /** Refuses a size that is past its limit. */
    public static void checkBytes(long bytes, int limit, String thing, String place) {
        if (bytes > limit) {
            throw new InputException(
                    place,
                    thing + " is larger than the limit of " + limit / MEGABYTE + " MB",
                    "Check that it is the right one, and keep only what the assessment uses");
        }
    }
}
