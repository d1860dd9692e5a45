package org.scomber.cli.report;

import static org.scomber.cli.TextTable.fixed;
import static org.scomber.cli.TextTable.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scomber.Assessment;
import org.scomber.Diagnostics;
import org.scomber.FitResult;
import org.scomber.Projection;
import org.scomber.ReferencePoints;
import org.scomber.Retro;
import org.scomber.Review;
import org.scomber.Series;
import org.scomber.Units;
import org.scomber.cli.RefpointsViews;
import org.scomber.cli.report.Section.Card;
import org.scomber.cli.report.Section.Check;
import org.scomber.cli.report.Section.Tone;

/** What a report opens with, in plain words: the state of the stock, and how far to trust the fit. */
final class Summary {
    /** Mohn's rho of SSB beyond this either way is flagged. */
    private static final double LARGE_RHO = 0.2;

    private static final String NO_STATUS =
            "The fit did not converge, so it gives no stock status. Do not rely on any number in this report.";
    private static final int TREND_YEARS = 5;
    private static final int TERMINAL_WIDTH = 100;

    private final Review review;
    private final FitResult fit;
    private final Series ssb;
    private final int year;
    private final String unit;
    private final boolean solvedDirectly;
    private final @Nullable Yardstick yardstick;

    Summary(Assessment assessment, Review review) {
        this.review = review;
        fit = review.fit();
        ssb = fit.series("ssb");
        year = ssb.year()[ssb.year().length - 1];
        String biomass = Units.of(assessment.source()).biomass();
        unit = biomass.isEmpty() ? "" : " " + biomass;
        solvedDirectly = assessment.fittedValues().isEmpty();
        yardstick = Yardstick.of(review.refpoints());
    }

    void write(Section section, StockFigures stock) {
        if (!fit.converged()) {
            section.alarm(NO_STATUS + " " + fit.reason());
        } else {
            section.lead(status() + " " + reliability(checks()));
            section.cards(cards());
            ReferencePoints points = review.refpoints();
            if (points != null && AdviceFigures.takesCurveAsKnown(points)) {
                section.paragraph(
                        "The intervals that involve MSY take the stock-recruit curve as known, so they are too"
                                + " narrow.");
            }
        }
        section.figure(stock.ssb());
        section.figure(stock.f());
        section.checks(checks());
        section.warnings(review.warnings());
    }

    String text() {
        StringBuilder text = new StringBuilder(wrapped("", fit.converged() ? status() : NO_STATUS)).append('\n');
        for (Check check : checks()) {
            String label = String.format(
                    Locale.ROOT, "%-17s%-9s", check.name(), check.tone().word());
            text.append(wrapped(label, check.message()));
        }
        return text.toString();
    }

    static Check check(String key, Diagnostics.Verdict verdict) {
        return new Check(Tone.valueOf(verdict.status().name()), name(key), verdict.message());
    }

    /** A line for each of several fits that did not converge, or one to say that all did. */
    static List<Check> convergence(List<Assessment> fits) {
        List<Check> failed = fits.stream()
                .filter(each -> !each.result().converged())
                .map(each -> new Check(
                        Tone.FAILED,
                        "Convergence",
                        each.source().name() + " did not converge. "
                                + each.result().reason()))
                .toList();
        return failed.isEmpty()
                ? List.of(new Check(Tone.FINE, "Convergence", "Every case converged on its own data."))
                : failed;
    }

    private Check convergence() {
        String name = "Convergence";
        if (!fit.converged()) {
            return new Check(Tone.FAILED, name, "The fit did not converge. " + fit.reason());
        }
        if (solvedDirectly) {
            return new Check(Tone.FINE, name, "The case is solved from its catches, and is not fitted to any index.");
        }
        long held = fit.parameters().values().stream()
                .filter(estimate -> estimate.atBound() != null)
                .count();
        return new Check(
                Tone.fineIf(held == 0),
                name,
                String.format(Locale.ROOT, "The fit converged, with a largest gradient of %.1e", fit.maxGradient())
                        + (held == 0
                                ? "."
                                : ", but " + held + (held == 1 ? " parameter is" : " parameters are")
                                        + " at a bound."));
    }

    private String status() {
        ReferencePoints points = review.refpoints();
        String biomass = "Spawning stock biomass (SSB) in " + year + " is " + number(ssb.in(year)) + unit;
        if (yardstick == null || points == null) {
            return biomass + trend() + ". Fishing mortality (F) is "
                    + number(fit.series("f").in(year)) + "." + outlook();
        }
        boolean proxy = yardstick.isProxy();
        return biomass + ", which is " + relative(ssb.in(year) / yardstick.ssb())
                + (proxy ? yardstick.ssbName() : "the level for maximum sustainable yield (MSY)")
                + ". Fishing mortality (F) in " + RefpointsViews.span(points.fYears()) + " is "
                + relative(currentF(points) / yardstick.f())
                + (proxy
                        ? yardstick.fName()
                                + ". With no stock-recruit curve there is no MSY, so these levels, at which a recruit"
                                + " gives "
                                + yardstick.fName().substring(1) + " of its unfished SSB, stand in for it."
                        : "the MSY level.")
                + doubt(points) + outlook();
    }

    /** Such as "20% below " or "3.6 times ". */
    private static String relative(double ratio) {
        return ratio >= 2
                ? fixed(ratio, 1) + " times "
                : fixed(100 * Math.abs(ratio - 1), 0) + (ratio < 1 ? "% below " : "% above ");
    }

    /** One sentence on the checks and warnings, which follow the figures. */
    private String reliability(List<Check> checks) {
        long flagged = checks.stream()
                .filter(check -> check.tone() == Tone.LOOK || check.tone() == Tone.FAILED)
                .count();
        int warnings = review.warnings().size();
        return "The fit converged"
                + (flagged == 0
                        ? ""
                        : flagged == 1 ? ", 1 check below needs a look" : ", " + flagged + " checks below need a look")
                + (flagged == 0 ? " and there " : ", and there ")
                + (warnings == 0
                        ? "are no warnings."
                        : warnings == 1 ? "is 1 warning." : "are " + warnings + " warnings.");
    }

    private String trend() {
        double change = ssb.in(year) / ssb.in(year - TREND_YEARS) - 1;
        return Double.isFinite(change)
                ? ", " + fixed(100 * Math.abs(change), 0) + "% " + (change < 0 ? "less" : "more") + " than in "
                        + (year - TREND_YEARS)
                : "";
    }

    /** Says so if an interval of status holds 1. */
    private static String doubt(ReferencePoints points) {
        Map<String, RefpointsViews.Quantity> quantities = RefpointsViews.quantities(points);
        List<String> open = new ArrayList<>();
        for (String key : List.of("ssb_over_ssb_msy", "f_over_f_msy")) {
            RefpointsViews.Quantity ratio = quantities.get(key);
            if (ratio != null
                    && ratio.interval().lower() < 1
                    && ratio.interval().upper() > 1) {
                open.add(key.startsWith("ssb") ? "SSB" : "F");
            }
        }
        return open.isEmpty()
                ? ""
                : " Within the uncertainty, " + String.join(" and ", open) + " could be on either side.";
    }

    private String outlook() {
        Projection projection = review.project();
        if (projection == null) {
            return "";
        }
        Projection.Fan fan = Objects.requireNonNull(projection.series().get("ssb"));
        Projection.Scenario scenario = projection.scenario();
        boolean asNow = "current".equals(scenario.point())
                && scenario.multiplier() == 1
                && scenario.catches().length == 0
                && scenario.ssbLimit() == null;
        int last = fan.year().length - 1;
        return (asNow ? " At current F" : " Under the case's scenario") + ", SSB is projected to be "
                + number(fan.median()[last]) + unit + " in " + fan.year()[last] + ".";
    }

    private List<Card> cards() {
        List<Card> cards = new ArrayList<>();
        cards.add(card("SSB in " + year, ssb, unit));
        cards.add(card("F in " + year, fit.series("f"), ""));
        ReferencePoints points = review.refpoints();
        if (yardstick == null || points == null) {
            cards.add(card("Recruits in " + year, fit.series("recruitment"), ""));
            cards.add(card("Total biomass in " + year, fit.series("biomass"), unit));
        } else if (yardstick.isProxy()) {
            cards.add(new Card(
                    "SSB / " + yardstick.ssbName(),
                    fixed(ssb.in(year) / yardstick.ssb(), 2),
                    yardstick.ssbName() + " is " + number(yardstick.ssb()) + unit));
            cards.add(new Card(
                    "Current F / " + yardstick.fName(),
                    fixed(currentF(points) / yardstick.f(), 2),
                    yardstick.fName() + " is " + number(yardstick.f())));
        } else {
            Map<String, RefpointsViews.Quantity> all = RefpointsViews.quantities(points);
            cards.add(ratio("SSB / SSBmsy", Objects.requireNonNull(all.get("ssb_over_ssb_msy"))));
            cards.add(ratio("Current F / Fmsy", Objects.requireNonNull(all.get("f_over_f_msy"))));
            RefpointsViews.Quantity msy = Objects.requireNonNull(all.get("msy_yield"));
            cards.add(new Card(
                    "MSY",
                    number(msy.estimate()),
                    unit,
                    range(number(msy.interval().lower()), number(msy.interval().upper()))));
        }
        return cards;
    }

    private Card card(String label, Series series, String suffix) {
        Layer band = StockFigures.band("", "", series);
        int at = year - series.year()[0];
        return new Card(
                label,
                number(series.in(year)),
                suffix,
                range(
                        number(Objects.requireNonNull(band.lower())[at]),
                        number(Objects.requireNonNull(band.upper())[at])));
    }

    private static Card ratio(String label, RefpointsViews.Quantity ratio) {
        return new Card(
                label,
                fixed(ratio.estimate(), 2),
                range(fixed(ratio.interval().lower(), 2), fixed(ratio.interval().upper(), 2)));
    }

    private static String range(String lower, String upper) {
        return lower.equals("-") ? "no interval" : "95%: " + lower + " to " + upper;
    }

    private static double currentF(ReferencePoints points) {
        return Objects.requireNonNull(points.points().get("current")).f();
    }

    private List<Check> checks() {
        List<Check> checks = new ArrayList<>(List.of(convergence()));
        if (review.retro() != null) {
            checks.add(retro(review.retro()));
        }
        Diagnostics diagnostics = review.diagnose();
        if (diagnostics != null) {
            diagnostics.verdicts().forEach((key, verdict) -> checks.add(check(key, verdict)));
        }
        review.failed().forEach((part, why) -> checks.add(new Check(Tone.FAILED, name(part), why)));
        return checks;
    }

    private static Check retro(Retro retro) {
        double rho = retro.mohnRho().getOrDefault("ssb", Double.NaN);
        long failed = retro.peels().stream().filter(peel -> !peel.converged()).count();
        if (Double.isNaN(rho)) {
            return new Check(Tone.FAILED, name("retro"), "No peel converged, so there is no Mohn's rho.");
        }
        boolean large = Math.abs(rho) > LARGE_RHO;
        return new Check(
                Tone.fineIf(!large && failed == 0),
                name("retro"),
                "Mohn's rho is " + fixed(rho, 2) + " for SSB and "
                        + fixed(retro.mohnRho().getOrDefault("f", Double.NaN), 2) + " for F."
                        + (large ? " Later years have revised SSB " + (rho > 0 ? "down." : "up.") : "")
                        + (failed == 0
                                ? ""
                                : " " + failed + " of " + retro.peels().size() + " peels did not converge."));
    }

    private static String name(String key) {
        return switch (key) {
            case "retro" -> "Retrospective";
            case "diagnose" -> "Diagnostics";
            case "refpoints" -> "Reference points";
            case "project" -> "Projection";
            default ->
                key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replace('_', ' ');
        };
    }

    /** A label and its text, whose later lines start under its first. */
    private static String wrapped(String label, String text) {
        int width = TERMINAL_WIDTH - label.length();
        String lines = text.replaceAll("\\G(.{1," + width + "}|\\S+)(?: +|$)", "$1\n");
        return label + lines.stripTrailing().replace("\n", "\n" + " ".repeat(label.length())) + "\n";
    }
}
