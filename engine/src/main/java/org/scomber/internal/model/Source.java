package org.scomber.internal.model;

/**
 * The table of a case that some observations come from.
 *
 * @param fleet whether it belongs to a {@code [[fleet]]}, and not an {@code [[index]]}
 * @param table its key there, such as {@code catch_at_age}, {@code yield}, {@code data} or {@code age_composition}
 */
public record Source(boolean fleet, String name, String table) {
    public static Source fleet(String name, String table) {
        return new Source(true, name, table);
    }

    public static Source index(String name, String table) {
        return new Source(false, name, table);
    }
}
