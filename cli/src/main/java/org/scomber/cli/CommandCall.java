package org.scomber.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;
import org.scomber.Options;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

/**
 * A request as a command line, so that the two cannot drift apart. An option's key is its name in snake_case, and an
 * argument's is the first word of its label: {@code CASE.toml} is {@code case}.
 */
final class CommandCall {
    private static final Set<String> NOT_FOR_A_REQUEST = Set.of("--help", "--json", "--threads", "--kernels");
    /** What may be an object, in place of the path of a file. */
    private static final Set<String> MAY_BE_INLINE = Set.of("case", "cases", "study", "at");

    private final String method;
    private final Params params;
    private final Path outFolder;
    private final CommandLine line;
    private final Map<Path, Map<String, @Nullable Object>> inline = new HashMap<>();
    private final List<String> words = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();

    CommandCall(String method, Params params, Path outFolder, PrintWriter err) {
        this.method = method;
        this.params = params;
        this.outFolder = outFolder;
        this.line = Commands.configured(new CommandLine(Commands.command(method)), err, err)
                .setCommandName(method);
    }

    Outcome run(Options options) {
        for (OptionSpec option : line.getCommandSpec().options()) {
            if (!NOT_FOR_A_REQUEST.contains(option.longestName())) {
                String key = option.longestName().substring(2).replace('-', '_');
                add(option, key, option.longestName() + "=");
            }
        }
        words.addAll(List.of("--json", "--"));
        for (PositionalParamSpec argument : line.getCommandSpec().positionalParameters()) {
            add(argument, keyOf(argument), "");
        }
        Path folder = params.folder();
        params.refuseUnknown();
        missing.forEach(params::required);
        try {
            line.parseArgs(words.toArray(String[]::new));
        } catch (ParameterException misuse) {
            throw new InputException(method, String.valueOf(misuse.getMessage()), "See scomber " + method + " --help");
        }
        BaseCommand command = line.getCommand();
        if (command.out != null) {
            command.out = outFolder.resolve(command.out);
        }
        return command.answer(options, new BaseCommand.Inline(inline, folder), line.getErr());
    }

    private String keyOf(PositionalParamSpec argument) {
        String word = argument.paramLabel().toLowerCase(Locale.ROOT).replaceAll("[^a-z].*", "");
        String key = argument.paramLabel().endsWith(".toml") && !word.equals("study") ? "case" : word;
        return argument.isMultiValue() && params.optional(key) == null ? key + "s" : key;
    }

    private void add(ArgSpec argument, String key, String prefix) {
        Object given = params.optional(key);
        if (given instanceof List<?> values && argument.isMultiValue()) {
            values.forEach(value -> words.add(prefix + text(key, value)));
        } else if (given instanceof Map<?, ?> named && argument.isOption() && argument.isMultiValue()) {
            named.forEach((name, value) -> words.add(prefix + name + "=" + text(key, value)));
        } else if (given != null) {
            words.add(prefix + text(key, given));
        } else if (argument.required()) {
            missing.add(key);
        }
    }

    private String text(String key, @Nullable Object value) {
        if (value instanceof Map<?, ?> keys && MAY_BE_INLINE.contains(key)) {
            String name = key.equals("cases") ? "cases, number " + (inline.size() + 1) : "the inline " + key;
            inline.put(Path.of(name), Params.keys(keys));
            return name;
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (value == null || value instanceof Map || value instanceof List) {
            throw params.fault(
                    key, "the value is of the wrong kind", "Give it as on the command line: one string or number");
        }
        return value.toString();
    }
}
