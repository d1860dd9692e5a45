package org.scomber.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scomber.ad.Model;
import org.scomber.ad.Var;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Findings;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Words;

/**
 * A model's named parameters, as the family declares them and the case's {@code [parameters]} change them. Each method
 * gives the value on the natural scale, and the same one again for the same name. An entry {@code name} applies to every
 * {@code name[label]}, whose own entry overrides it key by key.
 */
public final class Parameters {
    static final String ORDER_THE_BOUNDS = "Put lower below upper; to hold it, write fixed instead";

    /** A start at the end of a two-sided range moves inside by this share of it. */
    private static final double MARGIN = 0.01;

    /**
     * An estimated parameter.
     *
     * @param working the input of the model, on the working scale
     * @param lower its bound on the working scale, like {@code upper}
     */
    public record Free(String name, Range range, Var working, Var value, double lower, double upper) {}

    private final Model model;
    private final Section settings;
    private final Map<String, Var> values = new LinkedHashMap<>();
    private final List<Free> free = new ArrayList<>();
    private final List<Free> integrated = new ArrayList<>();
    private final List<String> randomEffects;

    Parameters(Model model, Section settings, List<String> randomEffects) {
        this.model = model;
        this.settings = settings;
        this.randomEffects = randomEffects;
    }

    /** Such as {@code q[survey,3]}. */
    public static String name(String name, Object... labels) {
        StringBuilder text = new StringBuilder(name);
        for (int i = 0; i < labels.length; i++) {
            text.append(i == 0 ? '[' : ',').append(labels[i]);
        }
        return text.append(']').toString();
    }

    public Var positive(String name, double start) {
        return declare(name, Range.POSITIVE, start, false, false);
    }

    public Var free(String name, Range range, double start) {
        return declare(name, range, start, false, false);
    }

    /** Held at this value unless the case gives it a start. */
    public Var held(String name, Range range, double value) {
        return declare(name, range, value, true, false);
    }

    /**
     * The general form.
     *
     * @param integrate whether a free one is a random effect with a flat prior on its working scale, as under REML
     */
    public Var declare(String name, Range range, double start, boolean heldByDefault, boolean integrate) {
        Var value = values.get(name);
        if (value == null) {
            value = create(name, range, start, heldByDefault, integrate);
            values.put(name, value);
        }
        return value;
    }

    /** The entry of {@code [parameters]} that gives a key for a parameter, for a family's further keys too. */
    public Section entry(String name, String key) {
        Section own = settings.section(name);
        Section shared = name.indexOf('[') < 0 ? own : settings.section(name.substring(0, name.indexOf('[')));
        boolean inShared = shared.has(key);
        return own.has(key) || !inShared ? own : shared;
    }

    private double setting(String name, String key, double otherwise) {
        return entry(name, key).number(key, Domain.ANY, otherwise);
    }

    private Var create(String name, Range range, double defaultStart, boolean heldByDefault, boolean integrate) {
        double lower = Math.max(setting(name, "lower", range.low()), range.low());
        double upper = Math.min(setting(name, "upper", range.high()), range.high());
        if (integrate) {
            // An integral is over the whole range.
            lower = range.low();
            upper = range.high();
        }
        double start = setting(name, "start", Double.NaN);
        Section own = settings.section(name);
        boolean freed = own.has("start") && !own.has("fixed");
        double fixed = setting(name, "fixed", heldByDefault && Double.isNaN(start) ? defaultStart : Double.NaN);
        if (!Double.isNaN(fixed) && !freed) {
            if (!range.contains(fixed) && !(range.closed() && (fixed == range.low() || fixed == range.high()))) {
                entry(name, "fixed")
                        .report(
                                "fixed",
                                name + " is fixed at " + Words.number(fixed) + ", and it must be " + range.wording(),
                                "Correct it");
                return model.constant(defaultStart);
            }
            return model.constant(fixed);
        }
        if (!(lower < upper)) {
            entry(name, "lower")
                    .report(
                            "lower",
                            "the bounds leave no room for " + name + ", which must be " + range.wording(),
                            ORDER_THE_BOUNDS);
            return model.constant(defaultStart);
        }
        if (start == 0 && range.low() == 0 && !range.isTwoSided()) {
            entry(name, "start").report("start", "the start of " + name + " is 0", "Give a start above 0");
        }
        if (!checkStart(entry(name, "start"), name, start, lower, upper)) {
            start = Double.NaN;
        }
        double low = range.toWorking(lower);
        double high = range.toWorking(upper);
        double first = Math.min(Math.max(inside(range, Double.isNaN(start) ? defaultStart : start), low), high);
        Var working = integrate ? model.randomEffect(first) : model.parameter(first, low, high);
        Free parameter = new Free(name, range, working, range.toNatural(working), low, high);
        (integrate ? integrated : free).add(parameter);
        if (integrate) {
            randomEffects.add(name);
        }
        return parameter.value();
    }

    /** Whether a start, which is NaN if there is none, is within its bounds. It is a fault if not. */
    static boolean checkStart(Section entry, String name, double start, double lower, double upper) {
        if (start < lower || start > upper) {
            entry.report(
                    "start",
                    "the start " + Words.number(start) + " is outside the bounds of " + name + ", "
                            + Words.number(lower) + " to " + Words.number(upper),
                    "Move the start between them");
            return false;
        }
        return true;
    }

    /** A start on the working scale, and finite there even if the data gave none that is usable. */
    private static double inside(Range range, double start) {
        if (range.contains(start)) {
            return range.toWorking(start);
        }
        double margin = MARGIN * (range.high() - range.low());
        return range.isTwoSided()
                ? range.toWorking(start >= range.high() ? range.high() - margin : range.low() + margin)
                : 0;
    }

    /** The estimated parameters, in the order of the objective's arrays. */
    public List<Free> free() {
        return free;
    }

    /** The parameters that are integrated out. */
    public List<Free> integrated() {
        return integrated;
    }

    /** Every parameter, held ones too, on the natural scale. */
    public Map<String, Var> all() {
        return values;
    }

    /** A user's values for all free parameters, as the objective takes them. Those for held ones are ignored. */
    public double[] toWorking(Map<String, Double> given, String origin) {
        Findings findings = unknownNames(given, origin);
        double[] working = new double[free.size()];
        for (int j = 0; j < working.length; j++) {
            Free parameter = free.get(j);
            Double value = given.get(parameter.name());
            if (value == null || !parameter.range().contains(value)) {
                findings.report(
                        origin + ", " + parameter.name(),
                        value == null ? "there is no value for this parameter" : "the value is " + Words.number(value),
                        "Give a value that is " + parameter.range().wording());
            } else {
                working[j] = parameter.range().toWorking(value);
            }
        }
        findings.throwIfAny();
        return working;
    }

    /** Checks a user's starts for some of the parameters. */
    public void checkStarts(Map<String, Double> given, String origin) {
        Findings findings = unknownNames(given, origin);
        for (Free parameter : free) {
            Double value = given.get(parameter.name());
            double working = value == null
                    ? parameter.working().start()
                    : parameter.range().toWorking(value);
            // A start that was printed on its bound may read back just beyond it.
            if (!(Double.isFinite(working)
                    && working >= parameter.lower() - 1e-9
                    && working <= parameter.upper() + 1e-9)) {
                findings.report(
                        origin + ", " + parameter.name(),
                        "the start is outside the bounds",
                        "Move it between " + Words.number(parameter.range().toNatural(parameter.lower())) + " and "
                                + Words.number(parameter.range().toNatural(parameter.upper())));
            }
        }
        findings.throwIfAny();
    }

    private Findings unknownNames(Map<String, Double> given, String origin) {
        Findings findings = new Findings();
        for (String name : given.keySet()) {
            if (!values.containsKey(name)) {
                findings.report(
                        origin + ", " + name, "this case has no such parameter", Words.suggest(name, values.keySet()));
            }
        }
        return findings;
    }
}
