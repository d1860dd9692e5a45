package org.scomber.internal.sam;

import static org.scomber.ad.Var.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.scomber.ad.Var;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Table;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Parameters;
import org.scomber.internal.model.Range;

/** The random walk of log F, whose steps are correlated between the groups of ages. */
record Fishing(AgeGroups groups, AgeGroups sigmaGroups, Correlation correlation, List<Integer> skipYears) {
    enum Correlation {
        AR1,
        COMPOUND_SYMMETRY,
        INDEPENDENT
    }

    static Fishing read(Section fishing, Stock stock, Table catches) {
        AgeGroups groups =
                AgeGroups.readPartial(fishing, "groups", stock.ages(), AgeGroups.lastTwoShared(stock.ages()));
        int[] fished = groups.ages();
        if (fished.length == 0) {
            throw fishing.stop("groups", "no age is fished", "Give at least one group");
        }
        AgeGroups sigmaGroups = AgeGroups.readPartial(
                fishing, "sigma_groups", stock.ages(), AgeGroups.one(new Span(fished[0], fished[fished.length - 1])));
        sigmaGroups.require(fishing, "sigma_groups", fished);
        Correlation correlation = fishing.choice("correlation", Correlation.AR1);
        AgeGroups caught = withinCatches(groups, catches, stock);
        return new Fishing(
                caught,
                sigmaGroups,
                caught.count() == 1 ? Correlation.INDEPENDENT : correlation,
                SamCase.years(fishing, "skip_years", stock));
    }

    /**
     * The groups that are left when those younger or older than every catch are taken as unfished. Nothing would stop their
     * log F from running to minus infinity, whereas a gap between caught ages shows in the cohorts' survival.
     */
    private static AgeGroups withinCatches(AgeGroups groups, Table catches, Stock stock) {
        NavigableSet<Integer> caught = new TreeSet<>();
        List<Integer> ignored = new ArrayList<>();
        for (int age : stock.ages().toArray()) {
            String column = Integer.toString(age);
            if (catches.has(column)
                    && Arrays.stream(catches.column(column, stock.years())).anyMatch(c -> c > 0)) {
                (groups.groupOf(age) == AgeGroups.NONE ? ignored : caught).add(age);
            }
        }
        if (!ignored.isEmpty()) {
            catches.warn("the catch at age " + Words.runs(ignored) + " is not used, as fishing.groups leaves it out");
        }
        if (caught.isEmpty()) {
            return groups;
        }
        AgeGroups kept = groups.reaching(new Span(caught.first(), caught.last()));
        for (int age : groups.ages()) {
            if (caught.stream().noneMatch(other -> groups.groupOf(other) == groups.groupOf(age))) {
                catches.warn("there is no catch at age " + groups.labelOf(age) + " in any year, so "
                        + (kept.groupOf(age) == AgeGroups.NONE ? "its F is taken as 0" : "little determines its F")
                        + ". In fishing.groups, it can share the F of another age");
            }
        }
        return kept;
    }

    /**
     * One year's step, a group at a time given the groups before it. With z the standardised steps, group j has mean ρ
     * z[j-1] and variance 1 - ρ² under AR(1), and under compound symmetry mean w Σ z and variance 1 - j w ρ, where w = ρ /
     * (1 + (j - 1) ρ).
     */
    void step(Description description, int year, Var[] logF, Var[] lastLogF) {
        Var[] sigma = sigmas(description.parameters());
        Var rho = rho(description);
        Var earlier = description.constant(0);
        for (int j = 0; j < logF.length; j++) {
            if (skipYears.contains(year)) {
                description.step("f", year, logF[j], lastLogF[j], null);
                continue;
            }
            boolean symmetric = correlation == Correlation.COMPOUND_SYMMETRY;
            Var weight = symmetric ? rho.over(rho.times(Math.max(j - 1, 0)).plus(1)) : rho;
            Var explained = weight.times(rho).times(symmetric ? j : Math.min(j, 1));
            description.step(
                    "f",
                    year,
                    logF[j],
                    lastLogF[j].plus(earlier.times(weight.times(sigma[j]))),
                    sigma[j].times(sqrt(explained.complement())));
            Var z = logF[j].minus(lastLogF[j]).over(sigma[j]);
            earlier = symmetric ? earlier.plus(z) : z;
        }
    }

    Var[] sigmas(Parameters parameters) {
        Var[] sigma = new Var[groups.count()];
        for (int j = 0; j < sigma.length; j++) {
            sigma[j] = parameters.positive(Parameters.name("sigma_f", sigmaGroups.labelOf(groups.youngestOf(j))), 0.3);
        }
        return sigma;
    }

    private Var rho(Description description) {
        return switch (correlation) {
            case INDEPENDENT -> description.constant(0);
            case AR1 -> description.parameters().free("rho_f", Range.CORRELATION, 0.5);
            case COMPOUND_SYMMETRY ->
                description.parameters().free("rho_f", Range.between(-1.0 / (groups.count() - 1), 1), 0.5);
        };
    }
}
