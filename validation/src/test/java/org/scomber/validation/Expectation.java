package org.scomber.validation;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.scomber.Json;
import org.scomber.cli.Main;
import org.scomber.internal.input.TextFiles;

/**
 * A {@code *.expected.json} file: one command, the part of its output that is known, and any tolerances of its own.
 *
 * @param tolerances by a pattern of paths, in which {@code *} is any text; the first that matches applies
 */
record Expectation(Path file, List<String> command, Object expected, Map<String, Tolerance> tolerances) {
    private static final List<Map.Entry<String, Tolerance>> DEFAULTS = List.of(
            Map.entry("*objective", new Tolerance(1e-4, 0)),
            Map.entry("*aic", new Tolerance(2e-4, 0)),
            Map.entry("gradient/*", new Tolerance(1e-6, 1e-5)),
            Map.entry("mohn_rho/*", new Tolerance(1e-3, 0)),
            Map.entry("*/se", new Tolerance(1e-12, 1e-2)),
            Map.entry("*/se/*", new Tolerance(1e-12, 1e-2)),
            Map.entry("*/year/*", new Tolerance(0, 0)),
            Map.entry("*/age/*", new Tolerance(0, 0)),
            Map.entry("*last_year", new Tolerance(0, 0)),
            Map.entry("n_parameters", new Tolerance(0, 0)),
            Map.entry("*", new Tolerance(1e-12, 1e-3)));

    /** A number passes when |got - want| ≤ absolute + relative |want|. */
    record Tolerance(double absolute, double relative) {}

    /** An expected value beside the one found, at a path such as {@code series/ssb/estimate/3}. */
    record Difference(String path, Object want, Object got, Tolerance tolerance) {
        /** |got - want|; of anything but two numbers, 0 if they are equal and infinity if not. */
        double absolute() {
            if (want instanceof Number wanted && got instanceof Number found) {
                return Math.abs(found.doubleValue() - wanted.doubleValue());
            }
            return want.equals(got) ? 0 : Double.POSITIVE_INFINITY;
        }

        double relative() {
            return absolute() == 0 ? 0 : absolute() / size();
        }

        boolean passes() {
            return absolute() <= tolerance.absolute() + tolerance.relative() * size();
        }

        private double size() {
            return want instanceof Number wanted ? Math.abs(wanted.doubleValue()) : 0;
        }

        @Override
        public String toString() {
            return path + ": " + (got == null ? "missing" : got) + ", want " + want;
        }
    }

    static Expectation read(Path file) {
        Map<?, ?> keys = (Map<?, ?>) Json.parse(TextFiles.read(file), file.toString());
        Map<String, Tolerance> tolerances = new LinkedHashMap<>();
        if (keys.get("tolerance") instanceof Map<?, ?> own) {
            own.forEach((pattern, limits) ->
                    tolerances.put(pattern.toString(), new Tolerance(number(limits, "abs"), number(limits, "rel"))));
        }
        DEFAULTS.forEach(entry -> tolerances.putIfAbsent(entry.getKey(), entry.getValue()));
        List<?> words = keys.get("command") instanceof List<?> given ? given : List.of();
        return new Expectation(
                file.toAbsolutePath(), words.stream().map(Object::toString).toList(), keys.get("expect"), tolerances);
    }

    /** Runs the command in this process, as if from the file's folder, and gives its JSON. */
    Object run(String... furtherArguments) {
        List<String> arguments = new ArrayList<>();
        for (String word : command) {
            Path named = file.resolveSibling(word);
            arguments.add(Files.isRegularFile(named) ? named.toString() : word);
        }
        arguments.addAll(List.of(furtherArguments));
        arguments.add("--json");
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), arguments.toArray(String[]::new));
        if (status != 0) {
            throw new AssertionError(command + " ended with status " + status + ":\n" + err);
        }
        String folder = Json.write(file.getParent() + file.getFileSystem().getSeparator());
        return Json.parse(out.toString().replace(folder.substring(1, folder.length() - 1), ""), "the output");
    }

    /** Every expected value beside its counterpart in an output, whether or not it passes. */
    List<Difference> compare(Object output) {
        Map<Pattern, Tolerance> patterns = new LinkedHashMap<>();
        tolerances.forEach((pattern, tolerance) -> patterns.put(
                Pattern.compile(Pattern.quote(pattern).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q")), tolerance));
        List<Difference> differences = new ArrayList<>();
        compare("", expected, output, patterns, differences);
        return differences;
    }

    private static void compare(
            String path, Object want, Object got, Map<Pattern, Tolerance> patterns, List<Difference> differences) {
        String prefix = path.isEmpty() ? "" : path + "/";
        if (want instanceof Map<?, ?> wanted && got instanceof Map<?, ?> found) {
            wanted.forEach((key, value) -> compare(prefix + key, value, found.get(key), patterns, differences));
        } else if (want instanceof List<?> wanted && got instanceof List<?> found) {
            if (wanted.size() != found.size()) {
                compare(path, wanted.size() + " values", found.size() + " values", patterns, differences);
                return;
            }
            for (int i = 0; i < wanted.size(); i++) {
                compare(prefix + i, wanted.get(i), found.get(i), patterns, differences);
            }
        } else if (want != null) {
            Pattern first = patterns.keySet().stream()
                    .filter(pattern -> pattern.matcher(path).matches())
                    .findFirst()
                    .orElseThrow();
            differences.add(new Difference(path, want, got, patterns.get(first)));
        }
    }

    private static double number(Object limits, String key) {
        return ((Map<?, ?>) limits).get(key) instanceof Number value ? value.doubleValue() : 0;
    }
}
