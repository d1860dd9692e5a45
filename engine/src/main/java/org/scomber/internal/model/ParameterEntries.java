package org.scomber.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Words;

/**
 * What can be said of entries of {@code [parameters]} without a model: when a case has other faults, and for an index that
 * is left out. {@link Parameters} checks the rest.
 */
final class ParameterEntries {
    /** The parameters of all families, without their labels: those that may be below 0, and all the others. */
    private static final List<String> SIGNED =
            names("a05 a50 a95 b mortality_exponent rho_f rho_recruitment rho_selectivity");

    private static final List<String> NOT_NEGATIVE = names("alpha beta catch_scale f f_terminal kappa l50"
            + " mean_recruitment n_initial natural_mortality phi q q_slope r0 recruitment rho_catch rho_index"
            + " selectivity selectivity_slope sigma_catch sigma_f sigma_growth sigma_index sigma_q sigma_recruitment"
            + " sigma_selectivity sigma_survival sigma_yield spread steepness theta");

    /** An entry with no label may have been meant for an index that has gone. */
    private static final List<String> ONLY_OF_INDICES = names("b q q_slope rho_index sigma_index sigma_q");

    private static final List<String> KEYS_OF_FAMILIES = names("penalty phase prior");

    private static final String UNKNOWN = "this case has no such parameter";

    private ParameterEntries() {}

    private static List<String> names(String text) {
        return List.of(text.split(" ", -1));
    }

    static void checkAll(Section root) {
        Section settings = root.section("parameters");
        List<String> labels = new ArrayList<>();
        if (settings.keys().stream().anyMatch(name -> ONLY_OF_INDICES.contains(bare(name)))) {
            root.entries("index").forEach(index -> labels.addAll(labels(index)));
            root.entries("fleet").forEach(fleet -> labels.addAll(labels(fleet)));
        }
        for (String name : settings.keys()) {
            check(settings, name);
            if (ONLY_OF_INDICES.contains(bare(name)) && name.endsWith("]")) {
                checkLabel(settings, name, labels);
            }
        }
    }

    /** Accepts the entries of an index that is left out, which a case that it extends may well have. */
    static void checkThoseOf(Section settings, Section index) {
        List<String> labels = labels(index);
        for (String name : settings.keys()) {
            if (ONLY_OF_INDICES.contains(name) || labels.stream().anyMatch(label -> hasLabel(name, label))) {
                check(settings, name);
            }
        }
    }

    /** Those that the parameters of a fleet or an index may have. */
    private static List<String> labels(Section source) {
        List<String> labels = new ArrayList<>(List.of(source.text("name")));
        for (String key : source.keys()) {
            if (key.endsWith("_label")) {
                labels.add(source.text(key));
            }
        }
        return labels;
    }

    /** Only a slip is reported, as a label that is like no other may belong to an index whose own name is at fault. */
    private static void checkLabel(Section settings, String name, List<String> labels) {
        String label = name.replaceFirst("^[^\\[]*\\[([^,\\]]*).*", "$1");
        String nearest = Words.nearest(label, labels);
        if (nearest != null && labels.stream().noneMatch(known -> hasLabel(name, known))) {
            settings.report(name, UNKNOWN, "Did you mean " + name.replace("[" + label, "[" + nearest) + "?");
        }
    }

    /** As in {@code q[egg]}, {@code q[egg,3]} or {@code a50[egg:1998]}. */
    private static boolean hasLabel(String name, String label) {
        String labels = name.substring(bare(name).length());
        return labels.equals("[" + label + "]")
                || labels.startsWith("[" + label + ",")
                || labels.startsWith("[" + label + ":");
    }

    private static String bare(String name) {
        return name.indexOf('[') < 0 ? name : name.substring(0, name.indexOf('['));
    }

    private static void check(Section settings, String name) {
        String bare = bare(name);
        Section entry = settings.section(name);
        if (!SIGNED.contains(bare) && !NOT_NEGATIVE.contains(bare)) {
            List<String> known = new ArrayList<>(NOT_NEGATIVE);
            known.addAll(SIGNED);
            String nearest = Words.nearest(bare, known);
            settings.report(
                    name,
                    UNKNOWN,
                    nearest == null ? "Remove it" : "Did you mean " + nearest + name.substring(bare.length()) + "?");
        }
        Domain domain = NOT_NEGATIVE.contains(bare) ? Domain.NOT_NEGATIVE : Domain.ANY;
        double start = entry.number("start", domain, Double.NaN);
        double lower = entry.number("lower", Domain.ANY, Double.NEGATIVE_INFINITY);
        double upper = entry.number("upper", Domain.ANY, Double.POSITIVE_INFINITY);
        if (Double.isNaN(entry.number("fixed", domain, Double.NaN))) {
            if (lower < upper) {
                Parameters.checkStart(entry, name, start, lower, upper);
            } else {
                entry.report("lower", "the bounds leave no room for " + name, Parameters.ORDER_THE_BOUNDS);
            }
        }
        KEYS_OF_FAMILIES.forEach(entry::get);
    }
}
