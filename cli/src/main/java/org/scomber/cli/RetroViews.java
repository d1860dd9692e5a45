package org.scomber.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scomber.FitResult;
import org.scomber.Retro;
import org.scomber.Series;

/** A retrospective analysis as a summary for the terminal, and as tables. */
public final class RetroViews {
    private RetroViews() {}

    public static String summary(Retro retro) {
        TextTable table = new TextTable("last year", "SSB", "recruitment", "biomass", "F", "");
        for (Retro.Peel peel : retro.peels()) {
            String failure = peel.series().isEmpty() ? "cannot be fitted" : "did not converge";
            table.row(row(
                    Integer.toString(peel.lastYear()),
                    peel.converged() ? peel.relativeError() : Map.of(),
                    peel.converged() ? "" : failure));
        }
        long converged = retro.peels().stream().filter(Retro.Peel::converged).count();
        table.row(row("Mohn's rho", retro.mohnRho(), "mean of " + converged + (converged == 1 ? " peel" : " peels")));
        return "Each peel's estimate in its last year, over the full fit's for that year, less 1:\n\n" + table;
    }

    private static Object[] row(String label, Map<String, Double> errors, String remark) {
        List<Object> cells = new ArrayList<>(List.of(label));
        for (String name : List.of("ssb", "recruitment", "biomass", "f")) {
            cells.add(FitViews.rounded(errors.getOrDefault(name, Double.NaN), 3));
        }
        cells.add(remark);
        return cells.toArray();
    }

    /** The full fit is peel 0. */
    public static Map<String, String> files(FitResult full, Retro retro) {
        Sheet rho = new Sheet("series", "mohn_rho");
        retro.mohnRho().forEach((name, value) -> rho.row(name, value));
        Sheet peels = new Sheet("peel", "last_year", "converged", "objective", "reason", "notes");
        Sheet series = new Sheet("peel", "last_year", "converged", "series", "year", "estimate", "se");
        addSeries(series, 0, retro.peels().get(0).lastYear() + 1, full.converged(), full.series());
        for (int i = 0; i < retro.peels().size(); i++) {
            Retro.Peel peel = retro.peels().get(i);
            String notes = String.join(" ", peel.notes());
            peels.row(i + 1, peel.lastYear(), peel.converged(), peel.objective(), peel.reason(), notes);
            addSeries(series, i + 1, peel.lastYear(), peel.converged(), peel.series());
        }
        Map<String, String> files = new LinkedHashMap<>();
        files.put("mohn_rho.csv", rho.csv());
        files.put("peels.csv", peels.csv());
        files.put("retro_series.csv", series.csv());
        return files;
    }

    private static void addSeries(Sheet sheet, int peel, int lastYear, boolean converged, Map<String, Series> all) {
        all.forEach((name, series) -> {
            for (int year : series.year()) {
                sheet.row(peel, lastYear, converged, name, year, series.in(year), series.seIn(year));
            }
        });
    }
}
