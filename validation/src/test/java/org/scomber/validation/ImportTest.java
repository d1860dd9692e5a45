package org.scomber.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scomber.Assessment;
import org.scomber.FitResult;
import org.scomber.NewCase;

/** Real stocks, from the files of the programs that assess them. */
class ImportTest {
    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"north-sea-herring", "cod-in-3ben", "bluefish"})
    void aStockConvergesWithNoEditing(String stock) {
        assertThat(fit(stock).converged()).isTrue();
    }

    @Test
    void northSeaCodHasTheObjectiveOfTheIcesProgram() {
        FitResult cod = fit("north-sea-cod");

        assertThat(cod.converged()).isTrue();
        assertThat(cod.objective()).isCloseTo(279.7653, within(5e-5));
        assertThat(cod.nParameters()).isEqualTo(14);
    }

    private FitResult fit(String stock) {
        return Assessment.fit(NewCase.imported(References.folder().resolve(stock), out)
                        .load())
                .result();
    }
}
