package org.scomber.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Parameters;

/** Writes the keys of a {@code sam} case that a model.cfg decides. Fleet 0 is the catch, and the surveys follow. */
final class IcesSettings {
    /** No index has this name, as it holds a space. */
    static final String CATCH = "the catch";

    private static final List<String> CORRELATIONS = List.of("independent", "compound-symmetry", "ar1");
    private static final List<String> RECRUITMENT = List.of("random-walk", "ricker", "beverton-holt", "constant");
    private static final Map<Integer, String> MEASURES = Map.of(0, "ssb", 5, "biomass", 6, "numbers");
    private static final int ALMOST_PARALLEL = 4;

    private final IcesConfig config;
    private final Draft draft;
    private final int fleets;
    private final Span ages;
    private final int[] fished;
    private final Map<String, Coupling> couplings = new HashMap<>();
    private final Map<String, Double> fixed = new LinkedHashMap<>();

    IcesSettings(IcesConfig config, int fleets, Draft draft) {
        this.config = config;
        this.draft = draft;
        this.fleets = fleets;
        this.ages = config.ages();
        int[] states = row("keyLogFsta", 0);
        this.fished = Arrays.stream(ages.toArray())
                .filter(age -> states[ages.indexOf(age)] >= 0)
                .toArray();
    }

    Span ages() {
        return ages;
    }

    void stock() {
        draft.key("plus_group", config.first("maxAgePlusGroup") == 1, "maxAgePlusGroup");
        int[] range = config.integers("fbarRange", 2);
        draft.key("fbar_ages", new Span(range[0], range[1]), "fbarRange");
    }

    void processes() {
        fishing();
        int[] sigmas = config.matrix("keyVarLogN", 1, ages.count())[0];
        Map<String, Integer> survival =
                Coupling.groups(sigmas, ages.first(), new Span(ages.first() + 1, ages.last()).toArray());
        draft.section("survival");
        draft.key("sigma_groups", survival.keySet(), "keyVarLogN");
        if (survival.containsValue(sigmas[0])) {
            draft.leaveOut("keyVarLogN: recruitment shares its variance with survival, and here it has its own");
        }
        int code = config.first("stockRecruitmentModelCode");
        boolean known = code >= 0 && code < RECRUITMENT.size();
        draft.section("recruitment");
        draft.key("form", RECRUITMENT.get(known ? code : 0), known ? "stockRecruitmentModelCode" : "the default");
        if (!known) {
            draft.leaveOut("stockRecruitmentModelCode " + code + ": recruitment is a random walk here");
        }
    }

    private void fishing() {
        int[] states = row("keyLogFsta", 0);
        Map<String, Integer> groups = Coupling.groups(states, ages.first(), fished);
        int[] sigmas = row("keyVarF", 0);
        // A state has the variance of its youngest age, whatever the file gives the others.
        Map<Integer, Integer> sigmaOfState = new HashMap<>();
        for (int a = 0; a < states.length; a++) {
            int own = sigmas[a];
            sigmas[a] = sigmaOfState.computeIfAbsent(states[a], state -> own);
        }
        draft.section("fishing");
        draft.key("groups", groups.keySet(), "keyLogFsta");
        draft.key("sigma_groups", Coupling.groups(sigmas, ages.first(), fished).keySet(), "keyVarF");
        int flag = config.first("corFlag");
        if (flag == ALMOST_PARALLEL) {
            draft.key("correlation", "compound-symmetry", "corFlag 4, with rho_f fixed below");
            if (groups.size() > 1) {
                fixed.put("rho_f", 0.99);
            }
        } else if (flag >= 0 && flag < CORRELATIONS.size()) {
            draft.key("correlation", CORRELATIONS.get(flag), "corFlag");
        } else {
            draft.leaveOut("corFlag " + flag + ": the steps of F have the correlation \"ar1\" here");
        }
    }

    void fleet(Grid catches) {
        List<Integer> ignored = new ArrayList<>();
        for (int age : Grids.ages(catches).toArray()) {
            if (Arrays.binarySearch(fished, age) < 0 && Grids.hasValueAt(catches, age)) {
                ignored.add(age);
            }
        }
        if (!ignored.isEmpty()) {
            draft.leaveOut("the catches at age " + Words.runs(ignored) + ", for which keyLogFsta has no F");
        }
        errors(0, CATCH, fished, ages);
        int count = config.has("noScaledYears") ? config.first("noScaledYears") : 0;
        if (count > 0) {
            scaledYears(config.integers("keyScaledYears", count), config.matrix("keyParScaledYA", count, ages.count()));
        }
    }

    private void scaledYears(int[] years, int[][] parameters) {
        List<Integer> scaled = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        boolean oneEach = true;
        for (int y = 0; y < years.length; y++) {
            Map<String, Integer> groups = Coupling.groups(parameters[y], ages.first(), fished);
            if (groups.values().stream().anyMatch(number -> number >= 0)) {
                scaled.add(years[y]);
                oneEach &= groups.size() == 1 && seen.addAll(groups.values());
            }
        }
        draft.key("scaled_years", scaled, "keyScaledYears");
        if (!oneEach) {
            draft.leaveOut("keyParScaledYA: here each scaled year has one parameter of its own, for all ages");
        }
    }

    /** A survey by age, of which these ages are the stock's. */
    void survey(int fleet, String name, Span own) {
        int[] plusGroups = config.integers("maxAgePlusGroup");
        if (fleet < plusGroups.length && plusGroups[fleet] == 1 && own.last() < ages.last()) {
            draft.key("plus_group", true, "maxAgePlusGroup");
        }
        Map<String, Integer> q = groups("keyLogFpar", fleet, own.toArray());
        draft.key("q_groups", q.keySet(), "keyLogFpar");
        catchability(name, q);
        int[] numbers = row("keyLogFpar", fleet);
        int[] powers = row("keyQpow", fleet);
        Map<String, Integer> b = new LinkedHashMap<>();
        boolean sameGroups = true;
        for (Map.Entry<String, Integer> group : q.entrySet()) {
            int[] found = Arrays.stream(own.toArray())
                    .filter(age -> numbers[ages.indexOf(age)] == group.getValue())
                    .map(age -> powers[ages.indexOf(age)])
                    .distinct()
                    .toArray();
            sameGroups &= found.length == 1 && (found[0] < 0 || !b.containsValue(found[0]));
            b.put(group.getKey(), found[0]);
        }
        if (sameGroups) {
            power(name, b);
        } else {
            draft.leaveOut("keyQpow: the powers of " + name + " are not grouped like its q, so it is linear here");
        }
        errors(fleet, name, own.toArray(), own);
    }

    /** A survey with one column, whose measure may be known already. */
    void series(int fleet, String name, boolean measured) {
        int code = config.has("keyBiomassTreat") ? config.integers("keyBiomassTreat", fleets)[fleet] : 0;
        String measure = MEASURES.get(code);
        if (!measured && measure != null) {
            draft.key("measures", measure, "keyBiomassTreat");
        } else if (!measured && code < 0) {
            Given.markMeasures(draft);
        } else if (!measured) {
            draft.key("use", false, "keyBiomassTreat " + code + " has no counterpart");
            draft.leaveOut("keyBiomassTreat " + code + ": no index can measure that, so " + name + " is not used");
            return;
        }
        // The ADMB version gives every such survey a q and a variance of its own.
        if (!config.isFromAdmb()) {
            catchability(name, ofSeries("keyLogFpar", fleet));
            power(name, ofSeries("keyQpow", fleet));
            label("keyVarObs", "sigma_label", name, ofSeries("keyVarObs", fleet));
        }
    }

    private void catchability(String name, Map<String, Integer> groups) {
        fixAtOne("q", label("keyLogFpar", "q_label", name, groups), groups);
    }

    private void power(String name, Map<String, Integer> groups) {
        if (groups.values().stream().anyMatch(number -> number >= 0)) {
            draft.key("nonlinear", true, "keyQpow");
            fixAtOne("b", label("keyQpow", "b_label", name, groups), groups);
        }
    }

    /** Where SAM has no parameter for a catchability or a power, that is 1. */
    private void fixAtOne(String parameter, String label, Map<String, Integer> groups) {
        groups.forEach((group, number) -> {
            if (number < 0) {
                fixed.put(
                        group.isEmpty() ? Parameters.name(parameter, label) : Parameters.name(parameter, label, group),
                        1.0);
            }
        });
    }

    private void errors(int fleet, String name, int[] observed, Span own) {
        Map<String, Integer> sigmas = groups("keyVarObs", fleet, observed);
        draft.key("sigma_groups", sigmas.keySet(), "keyVarObs");
        label("keyVarObs", "sigma_label", name, sigmas);
        String structure = config.has("obsCorStruct")
                ? config.texts("obsCorStruct", fleets).get(fleet)
                : "ID";
        boolean coupled = config.has("keyCorObs");
        if (structure.equals("AR") && own.count() > 1) {
            draft.key("correlation", "ar1", "obsCorStruct");
            if (coupled) {
                int[] pairs = config.matrix("keyCorObs", fleets, ages.count() - 1)[fleet];
                Map<String, Integer> groups =
                        Coupling.groups(pairs, ages.first(), new Span(own.first(), own.last() - 1).toArray());
                draft.key("correlation_groups", groups.keySet(), "keyCorObs");
                coupling("keyCorObs").label(name, groups, false);
            }
        } else if (!structure.equals("ID") && own.count() > 1) {
            draft.leaveOut("obsCorStruct " + structure + ": the errors of " + name + " are independent here");
        }
    }

    private String label(String setting, String key, String name, Map<String, Integer> groups) {
        String label = coupling(setting).label(name, groups, true);
        if (!label.equals(name)) {
            draft.key(key, label, "shared, as in " + setting);
        }
        return label;
    }

    /** Writes what is fixed, and lists the settings that no key took. */
    void finish() {
        if (!fixed.isEmpty()) {
            draft.section("parameters");
            fixed.forEach((name, value) -> draft.key(name, Map.of("fixed", value)));
        }
        // These matter only with a survey, a series or a scaled year, and were read if there is one.
        Set<String> idle = Set.of("keyLogFpar", "keyQpow", "keyBiomassTreat", "keyScaledYears", "keyParScaledYA");
        for (String setting : config.unused()) {
            if (!idle.contains(setting)) {
                draft.leaveOut(setting + ": this setting has no counterpart, and the case does without it");
            }
        }
    }

    private Coupling coupling(String setting) {
        return couplings.computeIfAbsent(setting, absent -> new Coupling(setting, draft));
    }

    private Map<String, Integer> groups(String setting, int fleet, int[] members) {
        return Coupling.groups(row(setting, fleet), ages.first(), members);
    }

    private Map<String, Integer> ofSeries(String setting, int fleet) {
        return Map.of(
                "",
                Arrays.stream(row(setting, fleet))
                        .filter(number -> number >= 0)
                        .findFirst()
                        .orElse(IcesConfig.NONE));
    }

    private int[] row(String setting, int fleet) {
        return config.matrix(setting, fleets, ages.count())[fleet];
    }
}
