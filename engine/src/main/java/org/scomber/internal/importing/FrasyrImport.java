package org.scomber.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.input.FrasyrTable;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Span;

/** A {@code vpa} case from frasyr's CSV files, which are known by a word in their names: caa, waa, maa, M and index. */
final class FrasyrImport {
    private final Folder folder;
    private final Path catches;
    private final Given given;
    private final Draft draft;
    private final List<Path> used = new ArrayList<>();

    private FrasyrImport(Path catches, Given given) {
        this.folder = Folder.around(catches);
        this.catches = catches;
        this.given = given;
        this.draft = new Draft("frasyr", given.model("vpa"), "frasyr's CSV files", folder.title());
    }

    static boolean isCatch(Path file) {
        return Folder.hasExtension(file, ".csv") && words(file).contains("caa");
    }

    static Draft draft(Path catches, Given given) {
        return new FrasyrImport(catches, given).draft();
    }

    private Draft draft() {
        Grid grid = FrasyrTable.byAge(catches, draft.findings());
        Span ages = Grids.ages(grid);
        Span years = Grids.years(grid);
        draft.key("table_layout", "frasyr", "a column a year");
        draft.section("stock");
        if (Arrays.stream(grid.cells()[grid.rows().length - 1]).noneMatch(value -> value > 0)) {
            draft.key("years", new Span(years.first(), years.last() - 1), years.last() + " has no catch");
        } else {
            draft.key("years", years);
        }
        draft.key("ages", ages);
        draft.key("plus_group", true, "frasyr's default; its files do not say");
        given.naturalMortality(draft, ages, mortality());
        byAge("weight", "weight at age", "waa");
        byAge("maturity", "the share mature at age", "maa");
        draft.entry("fleet", "commercial");
        draft.key("catch_at_age", take(catches));
        Path indices = find("the indices", "index", "indices", "cpue");
        if (indices != null) {
            indices(indices);
        }
        draft.section("vpa");
        draft.key("catch_equation", "pope", "or \"baranov\"");
        draft.key("terminal_f", indices == null ? "average" : "all-ages", "or \"selectivity-update\", with an index");
        draft.leaveOut("the arguments of your call to vpa(), which are in no file: [vpa] has scomber's defaults");
        for (Path file : folder.matching(file -> Folder.hasExtension(file, ".csv"))) {
            if (!used.contains(file.getFileName())) {
                draft.leaveOut(Folder.name(file) + ": this file is not used");
            }
        }
        return draft;
    }

    private void indices(Path file) {
        List<String> rows = FrasyrTable.indices(file, draft.findings());
        String data = take(file);
        for (String row : rows) {
            String name = draft.indexName(row);
            draft.entry("index", name);
            draft.key("data", data);
            draft.key("row", row);
            given.describeSeries(draft, name, null);
        }
    }

    /** A file with one column holds for all years, as in frasyr. */
    private void byAge(String key, String what, String word) {
        Path file = find(what, word);
        if (file == null) {
            draft.fillIn(key, what + ": a list by age or a table");
            return;
        }
        Grid grid = FrasyrTable.byAge(file, draft.findings());
        if (grid.rows().length == 1) {
            used.add(file.getFileName());
            draft.key(key, grid.cells()[0], "the one column of " + Folder.name(file));
        } else {
            draft.key(key, take(file));
        }
    }

    private @Nullable String mortality() {
        Path file = find("natural mortality", "m");
        if (file == null) {
            return null;
        }
        FrasyrTable.byAge(file, draft.findings());
        return take(file);
    }

    private String take(Path file) {
        used.add(file.getFileName());
        return draft.copy(file, ".csv");
    }

    /** The file named like the catch's but for this word, or else the only one with it that is for the stock. */
    private @Nullable Path find(String what, String... names) {
        for (String word : names) {
            String twin = Folder.name(catches).replaceFirst("(?i)caa", word);
            List<Path> twins = folder.matching(file -> Folder.name(file).equalsIgnoreCase(twin));
            if (!twins.isEmpty()) {
                return twins.get(0);
            }
        }
        Predicate<Path> named = file -> Folder.hasExtension(file, ".csv")
                && !Collections.disjoint(words(file), List.of(names))
                && Collections.disjoint(words(file), List.of("caa", "catch", "tune"));
        return folder.only(named, what, "Move the others away, or name it like " + Folder.name(catches));
    }

    private static List<String> words(Path file) {
        return List.of(Folder.stem(file).toLowerCase(Locale.ROOT).split("[^a-z]+", -1));
    }
}
