package org.scomber.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the commonest command line, {@code fit CASE} with the options that all commands have. Setting up picocli takes a
 * fifth of the time of a whole fit, so it is left for every other line, and for explaining mistakes.
 */
final class PlainFit {
    private PlainFit() {}

    /** The command that picocli would make of these arguments, or null if they are anything but plain. */
    static @Nullable FitCommand read(String... arguments) {
        if (arguments.length == 0 || !arguments[0].equals("fit")) {
            return null;
        }
        FitCommand command = new FitCommand();
        Set<String> seen = new HashSet<>();
        try {
            for (int i = 1; i < arguments.length; i++) {
                String key = arguments[i].startsWith("-") ? arguments[i] : "case";
                boolean takesNext = !key.equals("case") && !key.equals("--json");
                if (!seen.add(key) || (takesNext && (++i == arguments.length || arguments[i].startsWith("-")))) {
                    return null;
                }
                String value = arguments[i];
                switch (key) {
                    case "case" -> command.file = Path.of(value);
                    case "--json" -> command.json = true;
                    case "--out" -> command.out = Path.of(value);
                    case "--threads" -> command.threads = Integer.parseInt(value);
                    case "--kernels" ->
                        command.kernels = BaseCommand.KernelChoice.valueOf(value.toUpperCase(Locale.ROOT));
                    default -> {
                        return null;
                    }
                }
            }
        } catch (IllegalArgumentException mistake) {
            return null;
        }
        return seen.contains("case") ? command : null;
    }
}
