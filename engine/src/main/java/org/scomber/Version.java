package org.scomber;

import java.util.Objects;

/** The release of scomber. */
public final class Version {
    private Version() {}

    /** Such as {@code "0.1.0"}; {@code "unreleased"} for classes that are not in a jar. */
    public static String current() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unreleased");
    }
}
