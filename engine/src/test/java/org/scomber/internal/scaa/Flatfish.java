package org.scomber.internal.scaa;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.FitResult;
import org.scomber.Series;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Tables;

/** The simulated example, and ways to change it. */
final class Flatfish {
    static final Path FOLDER = Path.of("..", "data", "scaa");
    static final Path VARIANTS = Path.of("src", "test", "resources", "scaa");
    static final Case CASE = Case.load(FOLDER.resolve("case.toml"));

    /** The new value of a cell. */
    interface Edit {
        double apply(int year, String column, double value);
    }

    private Flatfish() {}

    /** One of its tables with other values, under the same name. */
    static Grid edited(String file, Edit edit) {
        Grid grid = Tables.CONTRACT
                .table(Document.of(Map.of("table", file), "case", FOLDER).read(), "table")
                .grid();
        double[][] cells = new double[grid.rows().length][grid.columns().size()];
        for (int y = 0; y < cells.length; y++) {
            int row = y;
            Arrays.setAll(
                    cells[y], j -> edit.apply(grid.rows()[row], grid.columns().get(j), grid.cells()[row][j]));
        }
        return Grid.byYear(file, grid.rows(), grid.columns(), cells);
    }

    /** A series with one year's cell replaced. */
    static Grid withCell(String file, int year, String column, double value) {
        return edited(file, (y, c, old) -> y == year && c.equals(column) ? value : old);
    }

    static Map<String, Object> entry(String name, Map<String, ?> keys) {
        Map<String, Object> entry = new LinkedHashMap<>(keys);
        entry.put("name", name);
        return entry;
    }

    static Map<String, Object> fleet(String name, Map<String, ?> keys) {
        return Map.of("fleet", List.of(entry(name, keys)));
    }

    static Map<String, Object> index(String name, Map<String, ?> keys) {
        return Map.of("index", List.of(entry(name, keys)));
    }

    static Map<String, Object> parameter(String name, Map<String, ?> keys) {
        return Map.of("parameters", Map.of(name, keys));
    }

    /** A fit that must converge. */
    static FitResult fit(Case source) {
        FitResult result = Assessment.fit(source).result();
        assertThat(result.reason()).isNull();
        return result;
    }

    static Series series(FitResult result, String name) {
        return Objects.requireNonNull(result.series().get(name), name);
    }

    static FitResult.Estimate estimate(FitResult result, String name) {
        return Objects.requireNonNull(result.parameters().get(name), name);
    }
}
