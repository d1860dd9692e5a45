package org.scomber.internal.sam;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.scomber.internal.biology.AgeStructured;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.biology.StockRecruitment.Form;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Table;
import org.scomber.internal.input.Tables;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Scope;
import org.scomber.internal.model.Source;

/** The settings and data of the state-space assessment model, whose equations are in {@link SamModel}. */
public record SamCase(
        Stock stock,
        double[][] fBeforeSpawning,
        double[][] mBeforeSpawning,
        Span fbarAges,
        Fishing fishing,
        AgeGroups survivalGroups,
        Form recruitment,
        double smoothing,
        Observed catches,
        double[][] catchWeight,
        List<Integer> scaledYears,
        List<SamIndex> indices,
        int oldestSeen,
        boolean biasCorrect)
        implements AgeStructured {

    private static final int FEWEST_INDEX_YEARS_IN_A_PEEL = 3;

    public static SamCase read(Section root, Scope scope) {
        Section keys = root.section("stock");
        Tables tables = Tables.CONTRACT;
        Stock stock = Stock.read(keys, scope, tables, 3);
        Span ages = stock.ages();
        double[][] spawningTime = stock.filled(stock.spawningTime());
        Section fleet = Scope.onlyFleet(root);
        Table catchTable = tables.table(fleet, "catch_at_age");
        Fishing fishing = Fishing.read(root.section("fishing"), stock, catchTable);
        Span survivors = new Span(ages.first() + 1, ages.last());
        Section recruitment = root.section("recruitment");
        Form form = recruitment.choice("form", Form.RANDOM_WALK);
        double smoothing = recruitment.number("smoothing", Domain.NOT_NEGATIVE, 0);
        if (form == Form.HOCKEY_STICK && smoothing == 0) {
            recruitment.report(
                    "smoothing",
                    "the hockey-stick needs a smoothing above 0",
                    "Give one in units of SSB, such as a tenth of the breakpoint");
        }
        if (form != Form.RANDOM_WALK && form != Form.CONSTANT) {
            int lastParents = Math.max(stock.years().first(), stock.years().last() - ages.first());
            stock.requireSpawners(keys, new Span(stock.years().first() + (ages.first() == 0 ? 1 : 0), lastParents));
        }
        Observed catches = catches(fleet, catchTable, stock, fishing);
        List<SamIndex> indices = indices(root, scope, stock, fishing);
        return new SamCase(
                stock,
                tables.byAge(keys, "f_before_spawning", stock.years(), ages, Domain.SHARE, spawningTime),
                tables.byAge(keys, "m_before_spawning", stock.years(), ages, Domain.SHARE, spawningTime),
                keys.span("fbar_ages", ages, ages),
                fishing,
                AgeGroups.read(root.section("survival"), "sigma_groups", survivors, AgeGroups.one(survivors)),
                form,
                smoothing,
                catches,
                catchWeight(fleet, stock, catches),
                years(fleet, "scaled_years", stock),
                indices,
                oldestSeen(catchTable, catches, indices, stock),
                root.flag("bias_correct", false));
    }

    private static Observed catches(Section fleet, Table table, Stock stock, Fishing fishing) {
        table.warnOfAgesOutside(stock.ages());
        Observed catches = Observed.byAge(
                Source.fleet(fleet.text("name"), "catch_at_age"),
                fleet,
                table,
                stock,
                stock.ages(),
                fishing.groups().ages(),
                "");
        List<Integer> without = catches.yearsWith(false);
        if (without.size() == stock.years().count()) {
            table.report("there is no catch in " + stock.years(), "Check the years of the table and of the case");
        } else if (!without.isEmpty()) {
            table.warn("there is no catch at age in " + Words.runs(without) + ", so F there rests on its random walk");
        }
        return catches;
    }

    /** The oldest age that the catch or an index by age observes. */
    private static int oldestSeen(Table table, Observed catches, List<SamIndex> indices, Stock stock) {
        int oldest = catches.oldestSeen();
        for (SamIndex index : indices) {
            oldest = Math.max(oldest, index.observed().oldestSeen());
        }
        if (oldest < stock.ages().last()) {
            table.warn("no catch or index by age has fish older than " + oldest + ", so their numbers in "
                    + stock.years().first() + " are taken as those of a steady stock");
        }
        return oldest;
    }

    /** Catch weights often end with the catch, before the stock's years do. The last row then carries on. */
    private static double[][] catchWeight(Section fleet, Stock stock, Observed catches) {
        if (!Tables.isTable(fleet, "weight")) {
            return Tables.CONTRACT.byAge(
                    fleet, "weight", stock.years(), stock.ages(), Domain.NOT_NEGATIVE, stock.weight());
        }
        Table table = Tables.CONTRACT.table(fleet, "weight");
        double[][] weight = table.byAge(stock.years(), stock.ages());
        Set<Integer> gaps = new TreeSet<>();
        for (int y = 0; y < weight.length; y++) {
            for (int a = 0; a < weight[y].length; a++) {
                if (!(weight[y][a] >= 0)) {
                    weight[y][a] = y == 0 ? stock.weight()[y][a] : weight[y - 1][a];
                    if (!Double.isNaN(catches.values()[y][a])) {
                        gaps.add(stock.years().at(y));
                    }
                }
            }
        }
        if (!gaps.isEmpty()) {
            table.warn("a weight is missing or negative in " + Words.runs(List.copyOf(gaps))
                    + ", and that of the year before is used (in the first year, the stock's)");
        }
        return weight;
    }

    private static List<SamIndex> indices(Section root, Scope scope, Stock stock, Fishing fishing) {
        List<SamIndex> indices = new ArrayList<>();
        for (Section entry : scope.indices(root)) {
            SamIndex index = SamIndex.read(entry, stock);
            int years = index.observed().yearsWith(true).size();
            if (years >= (scope.peel() > 0 ? FEWEST_INDEX_YEARS_IN_A_PEEL : 1)) {
                index.requireFish(entry, stock, fishing.groups());
                indices.add(index);
            } else {
                Scope.leaveOut(root, entry, "has values in " + years + " of the years " + stock.years());
            }
        }
        return indices;
    }

    /** A list of years, which must be the case's. A peel may end before some. */
    static List<Integer> years(Section section, String key, Stock stock) {
        List<Integer> years = section.integers(key);
        for (int year : years) {
            if (!stock.allYears().contains(year)) {
                section.warn(key, year + " is outside the stock's years, " + stock.allYears() + ", and has no effect");
            } else if (!stock.years().contains(year)) {
                section.warn(
                        key, year + " is after the last year, " + stock.years().last() + ", and has no effect");
            }
        }
        return years;
    }

    @Override
    public void describe(Description description) {
        new SamModel(this, description).describe();
    }
}
