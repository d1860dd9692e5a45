package org.scomber.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.importing.LowestoftFiles.Role;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Lowestoft;
import org.scomber.internal.input.Lowestoft.Survey;
import org.scomber.internal.input.Span;

/** A {@code sam} case from Lowestoft files, with the settings of their model.cfg or else the defaults. */
final class LowestoftImport {
    private final LowestoftFiles files;
    private final Given given;
    private final Draft draft;
    private final Grid catches;
    private final List<Survey> surveys;
    /** The tables that need a value for every year and age of the stock. */
    private final Map<Role, Grid> biology = new EnumMap<>(Role.class);

    private final @Nullable IcesSettings settings;

    private LowestoftImport(LowestoftFiles files, Given given) {
        this.files = files;
        this.given = given;
        Path config = files.config();
        String origin = config == null
                ? "Lowestoft files. There was no model.cfg, so the model has the default settings"
                : "Lowestoft files and " + Folder.name(config) + ", whose settings the comments name";
        draft = new Draft("lowestoft", given.model("sam"), origin, files.title());
        catches = Lowestoft.byAge(files.catches(), draft.findings());
        Path surveyFile = files.byRole().get(Role.SURVEYS);
        surveys = surveyFile == null ? List.of() : Lowestoft.surveys(surveyFile, draft.findings());
        for (Map.Entry<Role, Path> file : files.byRole().entrySet()) {
            if (file.getKey() != Role.CATCH && file.getKey() != Role.SURVEYS) {
                biology.put(file.getKey(), Lowestoft.byAge(file.getValue(), draft.findings()));
            }
        }
        biology.remove(Role.CATCH_WEIGHT);
        int fleets = 1 + surveys.size();
        settings = config == null ? null : new IcesSettings(new IcesConfig(config, fleets), fleets, draft);
    }

    static Draft draft(LowestoftFiles files, Given given) {
        return new LowestoftImport(files, given).draft();
    }

    private Draft draft() {
        Span ages = settings == null ? agesOfData() : settings.ages();
        stock(ages);
        if (settings == null) {
            unfishedAges(ages);
        } else {
            settings.processes();
        }
        draft.entry("fleet", "commercial");
        draft.key("catch_at_age", draft.copy(files.catches(), ".dat"));
        optional("weight", Role.CATCH_WEIGHT);
        if (settings != null) {
            settings.fleet(catches);
        }
        for (int s = 0; s < surveys.size(); s++) {
            index(s, ages);
        }
        if (settings != null) {
            settings.finish();
        }
        if (!files.others().isEmpty()) {
            List<String> names = files.others().stream().map(Folder::name).toList();
            draft.leaveOut("files that the model does not use: " + String.join(", ", names));
        }
        return draft;
    }

    /** Those of the catch, and any younger ones that a survey and the stock's tables have. */
    private Span agesOfData() {
        Span caught = Grids.ages(catches);
        int first = caught.first();
        for (Survey survey : surveys) {
            if (!Grids.isSeries(survey.grid())) {
                first = Math.min(first, Grids.ages(survey.grid()).first());
            }
        }
        for (Grid table : biology.values()) {
            first = Math.max(first, Grids.ages(table).first());
        }
        return new Span(Math.min(first, caught.first()), caught.last());
    }

    /** Those of all catches and surveys, less any years of a survey alone that the stock's tables do not reach. */
    private Span years() {
        Span observed = Grids.years(catches);
        for (Survey survey : surveys) {
            observed = Grids.union(observed, Grids.years(survey.grid()));
        }
        Span covered = observed;
        for (Grid table : biology.values()) {
            covered = Grids.overlap(covered, Grids.union(Grids.years(table), Grids.years(catches)));
        }
        if (!covered.equals(observed)) {
            draft.leaveOut("survey years outside " + covered + ": the stock's tables do not cover all of " + observed);
        }
        return covered;
    }

    private void stock(Span ages) {
        draft.section("stock");
        draft.key("years", years(), "of the catches and the surveys");
        draft.key("ages", ages);
        if (settings == null) {
            draft.key("plus_group", true, "the default; the files do not say");
            draft.comment("fbar_ages = [first, last], for the ages that F is averaged over; by default all");
        } else {
            settings.stock();
        }
        given.naturalMortality(draft, ages, copy(Role.NATURAL_MORTALITY));
        if (!optional("weight", Role.WEIGHT)) {
            draft.fillIn("weight", "weight at age in the stock, as there is no sw.dat");
        }
        if (!optional("maturity", Role.MATURITY)) {
            draft.fillIn("maturity", "the share mature at age, as there is no mo.dat");
        }
        if (!optional("f_before_spawning", Role.F_BEFORE_SPAWNING)) {
            draft.comment("There is no pf.dat, so no F comes before spawning.");
        }
        if (!optional("m_before_spawning", Role.M_BEFORE_SPAWNING)) {
            draft.comment("There is no pm.dat, so no M comes before spawning.");
        }
    }

    /** As in SAM, an age that is never caught has no F, and the last two that are share one. */
    private void unfishedAges(Span ages) {
        int[] fished = Arrays.stream(ages.toArray())
                .filter(age -> Grids.hasValueAt(catches, age))
                .toArray();
        if (fished.length > 0 && fished.length < ages.count()) {
            int[] states = new int[ages.count()];
            for (int i = 0; i < fished.length; i++) {
                states[ages.indexOf(fished[i])] = Math.min(i, fished.length - 2);
            }
            draft.section("fishing");
            draft.key("groups", Coupling.groups(states, ages.first(), fished).keySet(), "other ages are never caught");
        }
    }

    private void index(int s, Span ages) {
        Survey survey = surveys.get(s);
        String name = draft.indexName(survey.title());
        draft.entry("index", name);
        data(survey, name);
        if (Grids.isSeries(survey.grid())) {
            boolean measured = given.measures(draft, name, null);
            if (settings != null) {
                settings.series(s + 1, name, measured);
            } else if (!measured) {
                draft.key("measures", "ssb", "as SAM reads a survey with a negative first age");
            }
            return;
        }
        Span own = Grids.overlap(Grids.ages(survey.grid()), ages);
        if (own.count() < 1) {
            draft.key("use", false, "it has none of the stock's ages");
        } else if (settings != null) {
            settings.survey(s + 1, name, own);
        }
        if (!own.equals(Grids.ages(survey.grid()))) {
            draft.leaveOut(name + ": its ages outside the stock's, " + ages);
        }
    }

    /** A block that its title does not single out gets a file of its own. */
    private void data(Survey survey, String name) {
        List<Survey> namesakes = new ArrayList<>(surveys);
        namesakes.removeIf(other -> !other.title().equalsIgnoreCase(survey.title()));
        if (namesakes.size() > 1) {
            draft.key("data", draft.table("index_" + name, survey.grid()), "value over effort");
            draft.key("timing", survey.grid().timing());
        } else {
            optional("data", Role.SURVEYS);
            if (!name.equals(survey.title())) {
                draft.key("survey", survey.title());
            }
        }
    }

    /** Names a file under a key, and says whether there is one. */
    private boolean optional(String key, Role role) {
        String name = copy(role);
        if (name != null) {
            draft.key(key, name);
        }
        return name != null;
    }

    private @Nullable String copy(Role role) {
        Path file = files.byRole().get(role);
        return file == null ? null : draft.copy(file, ".dat");
    }
}
