package org.scomber.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scomber.internal.ExampleStock.objectiveAtStart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scomber.Case;
import org.scomber.CaseSummary;
import org.scomber.InputException;

/** What the families do alike with a case. */
class EveryFamilyTest {
    private static Case example(String family) {
        return Case.load(ExampleStock.original(family));
    }

    @ParameterizedTest
    @CsvSource({
        "sam, eggs, sigma_f",
        "vpa, eggs, f_terminal",
        "scaa, eggs, sigma_survival",
        "length-age, acoustic, theta",
        "length-cohort, commercial, kappa"
    })
    void faultsOfParametersAreReportedWithTheOthers(String family, String source, String positive) {
        Map<String, ?> parameters = Map.of(
                "q[" + source + "]",
                Map.of("fixed", -1),
                "q[" + source + "x]",
                Map.of("strat", 1),
                positive + "a",
                Map.of("start", 1),
                positive,
                Map.of("start", 3, "upper", 2));
        assertThatThrownBy(() -> example(family).with(Map.of("title", 1, "parameters", parameters)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "title",
                        "q[" + source + "].fixed",
                        "Did you mean q[" + source + "]?",
                        "Did you mean start?",
                        "Did you mean " + positive + "?",
                        "the start 3 is outside the bounds");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sam", "vpa", "scaa", "length-age", "length-cohort"})
    void anotherFaultDoesNotMakeARightParameterWrong(String family) {
        Map<String, Object> entries = new LinkedHashMap<>();
        CaseSummary.of(example(family)).parameters().forEach((name, parameter) -> {
            Double start = parameter.start();
            entries.put(name, start == null ? Map.of() : Map.of("start", start));
        });
        assertThatThrownBy(() -> example(family).with(Map.of("title", 1, "parameters", entries)))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.faults()).hasSize(1));
    }

    @ParameterizedTest
    @CsvSource({"sam, index_eggs.csv", "vpa, index_eggs.csv", "scaa, index_eggs.csv", "length-age, index_acoustic.csv"})
    void anIndexThatIsNotUsedTakesItsParametersWithIt(String family, String file) {
        Case source = example(family)
                .with(Map.of(
                        "index", List.of(Map.of("name", "spare", "data", file, "use", false)),
                        "parameters", Map.of("q[spare]", Map.of("start", 0.5))));
        assertThat(objectiveAtStart(source)).isEqualTo(objectiveAtStart(example(family)));
    }

    @ParameterizedTest
    @CsvSource({"vpa, seine, catch_at_age, 180", "length-cohort, commercial, cpue, 25"})
    void dataThatAreTakenAsExactAreAmongTheSources(String family, String fleet, String table, int values) {
        assertThat(CaseSummary.of(example(family)).sources())
                .anySatisfy(source -> assertThat(List.<Object>of(source.name(), source.table(), source.observations()))
                        .containsExactly(fleet, table, values));
    }
}
