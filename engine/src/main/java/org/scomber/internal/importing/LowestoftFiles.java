package org.scomber.internal.importing;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The Lowestoft files of one stock, which are known by the ends of their names.
 *
 * @param others the files of the same stock that no key takes
 */
record LowestoftFiles(
        String title,
        Path catches,
        Map<Role, Path> byRole,
        @Nullable Path config,
        List<Path> others) {
    /** Each with SAM's name for its file, and then those of the VPA suite. */
    enum Role {
        CATCH("cn canum"),
        CATCH_WEIGHT("cw weca"),
        WEIGHT("sw west"),
        MATURITY("mo matprop"),
        NATURAL_MORTALITY("nm natmor"),
        F_BEFORE_SPAWNING("pf fprop"),
        M_BEFORE_SPAWNING("pm mprop"),
        SURVEYS("survey surveys fleet tun");

        private final String names;

        Role(String names) {
            this.names = names;
        }

        /** What comes before this role's name in the file's, or null if the file is not for it. */
        private @Nullable String prefix(Path file) {
            String stem = Folder.stem(file).toLowerCase(Locale.ROOT);
            for (String name : names.split(" ", -1)) {
                if (isData(file) && stem.endsWith(name)) {
                    return stem.substring(0, stem.length() - name.length());
                }
            }
            return null;
        }
    }

    static boolean isCatch(Path file) {
        return Role.CATCH.prefix(file) != null;
    }

    /** The files beside a catch file that share its prefix, or else have none. */
    static LowestoftFiles of(Path catches, Folder configs) {
        Folder folder = Folder.around(catches);
        String prefix = String.valueOf(Role.CATCH.prefix(catches));
        Map<Role, Path> byRole = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            String what = "the " + role.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            Path own = folder.only(file -> prefix.equals(role.prefix(file)), what, "Move the others away");
            Path file = own != null ? own : folder.only(other -> "".equals(role.prefix(other)), what, "Keep one");
            if (file != null) {
                byRole.put(role, file);
            }
        }
        Path config = config(configs, prefix);
        List<Path> others = folder.matching(file -> (isData(file) || Folder.hasExtension(file, ".cfg"))
                && !byRole.containsValue(file)
                && !file.equals(config));
        return new LowestoftFiles(folder.title(), catches, byRole, config, others);
    }

    private static @Nullable Path config(Folder folder, String prefix) {
        for (String name : List.of(prefix + "model.cfg", "model.cfg")) {
            List<Path> named = folder.matching(file -> Folder.name(file).equalsIgnoreCase(name));
            if (!named.isEmpty()) {
                return named.get(0);
            }
        }
        return folder.only(
                file -> Folder.hasExtension(file, ".cfg"),
                "the configuration",
                "Name the one to import, in place of the folder");
    }

    private static boolean isData(Path file) {
        return Folder.hasExtension(file, ".dat", ".txt");
    }
}
