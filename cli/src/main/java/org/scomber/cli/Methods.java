package org.scomber.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.Evaluator;
import org.scomber.Evaluator.Scale;
import org.scomber.InputException;
import org.scomber.Options;
import org.scomber.Version;
import org.scomber.internal.input.Words;

/** What the server can be asked: every command, and the methods that only a program has a use for. */
final class Methods {
    private static final List<String> OWN = List.of("assess", "open", "mode", "joint", "close", "version");

    private final Path outFolder;
    private final PrintWriter err;
    private final Map<Integer, Evaluator> open = new HashMap<>();
    private int lastHandle;

    Methods(Path outFolder, PrintWriter err) {
        this.outFolder = outFolder;
        this.err = err;
    }

    Object call(String method, Params params, Options defaults, Consumer<String> warn) {
        Options options = options(params, defaults);
        return switch (method) {
            case "assess" -> assess(params, options, warn);
            case "open" -> open(params, options, warn);
            case "eval" -> params.optional("handle") == null ? command(method, params, options, warn) : eval(params);
            case "mode" -> mode(params);
            case "joint" -> joint(params);
            case "close" -> close(params);
            case "version" -> version(params);
            default -> command(method, params, options, warn);
        };
    }

    /** A JSON object, from its keys and values in turn. */
    static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return object;
    }

    private Object command(String method, Params params, Options options, Consumer<String> warn) {
        if (!names().contains(method)) {
            throw new RpcException(
                    RpcException.UNKNOWN_METHOD,
                    new InputException(
                            "method", "there is none called " + Words.quoted(method), Words.suggest(method, names())));
        }
        Outcome outcome = new CommandCall(method, params, outFolder, err).run(options);
        outcome.warnings().forEach(warn);
        outcome.failures().forEach(warn);
        return outcome.result();
    }

    private static Object assess(Params params, Options options, Consumer<String> warn) {
        Assessment assessment = Assessment.fit(source(params), options);
        Outcome outcome = new Outcome(assessment.result(), () -> "", null, List.of(assessment), List.of());
        outcome.warnings().forEach(warn);
        outcome.failures().forEach(warn);
        return object(
                "fit",
                assessment.result(),
                "covariance",
                assessment.covariance(),
                "fitted_values",
                assessment.fittedValues(),
                "ranges",
                Evaluator.of(assessment).ranges());
    }

    private Object open(Params params, Options options, Consumer<String> warn) {
        Case source = source(params);
        Evaluator evaluator = Evaluator.of(source, options);
        source.warnings().forEach(warn);
        open.put(++lastHandle, evaluator);
        Map<String, @Nullable Object> opened = object("handle", lastHandle);
        opened.putAll(startAndBounds(evaluator, Scale.NATURAL));
        opened.put("working", startAndBounds(evaluator, Scale.WORKING));
        opened.put(
                "random_effects",
                object("name", evaluator.randomEffectNames(), "start", evaluator.randomEffectStarts()));
        opened.put("ranges", evaluator.ranges());
        opened.put("warnings", source.warnings());
        return opened;
    }

    private static Map<String, @Nullable Object> startAndBounds(Evaluator evaluator, Scale scale) {
        return object(
                "start", evaluator.start(scale), "lower", evaluator.lower(scale), "upper", evaluator.upper(scale));
    }

    private Object eval(Params params) {
        Point point = point(params);
        return point.evaluator().evaluate(point.at(), point.scale());
    }

    private Object mode(Params params) {
        Point point = point(params);
        return object(
                "parameters", point.evaluator().toNatural(point.at(), point.scale()),
                "random_effects", point.evaluator().mode(point.at(), point.scale()));
    }

    private Object joint(Params params) {
        double[] randomEffects = params.numbers("random_effects");
        Point point = point(params);
        return point.evaluator().joint(point.at(), randomEffects, point.scale());
    }

    private Object close(Params params) {
        evaluator(params);
        params.refuseUnknown();
        open.remove(params.whole("handle"));
        return object("closed", true);
    }

    private static Object version(Params params) {
        params.refuseUnknown();
        return object("version", Version.current(), "methods", names());
    }

    private record Point(Evaluator evaluator, Map<String, Double> at, Scale scale) {}

    private Point point(Params params) {
        Point point = new Point(evaluator(params), params.values("at"), params.choice("scale", Scale.NATURAL));
        params.refuseUnknown();
        return point;
    }

    private Evaluator evaluator(Params params) {
        int handle = params.whole("handle");
        Evaluator evaluator = open.get(handle);
        if (evaluator == null) {
            throw new RpcException(
                    RpcException.STALE_HANDLE,
                    params.fault(
                            "handle", "no case is open as " + handle, "Call open, and use the handle that it gives"));
        }
        return evaluator;
    }

    /** Reads the case, which is the last of the params to be asked for. */
    private static Case source(Params params) {
        Path folder = params.folder();
        Object given = params.optional("case");
        params.refuseUnknown();
        return given instanceof Map<?, ?> keys ? Case.of(Params.keys(keys), folder) : Case.load(params.path("case"));
    }

    private static Options options(Params params, Options defaults) {
        Options options = defaults;
        if (params.optional("threads") != null) {
            options = options.withThreads(BaseCommand.checkedThreads(params.whole("threads")));
        }
        if (params.optional("kernels") != null) {
            options = options.withKernels(
                    params.choice("kernels", BaseCommand.KernelChoice.AUTO).kernels());
        }
        return options;
    }

    private static List<String> names() {
        List<String> names = new ArrayList<>(Commands.NAMES);
        names.remove("serve");
        names.addAll(OWN);
        return names;
    }
}
