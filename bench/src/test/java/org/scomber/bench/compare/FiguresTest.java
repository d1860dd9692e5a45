package org.scomber.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FiguresTest {
    private final Figures figures = new Figures();

    @Test
    void aRatioIsShownAsItsMedianAndRangeAboveTheGeometricMean() {
        for (double ratio : new double[] {30, 10, 20}) {
            figures.ratio("cod", "fit", ratio);
        }
        figures.ratio("mackerel", "fit", 80);
        assertThat(figures.toString()).contains("| cod | 20 (10-30) |", "| mackerel | 80 |", "| geometric mean | 40 |");
    }

    @Test
    void objectivesThatDifferOrAreMissingAreNotCompared() {
        assertThat(figures.agree("cod", "TMB", 145.5167, 145.5166)).isTrue();
        assertThat(figures.agree("cod", "TMB", Double.NaN, 145.5166)).isFalse();
        assertThat(figures.agree("mackerel", "TMB", 482.83, 482.82)).isFalse();
        assertThat(figures.toString()).contains("mackerel: not compared with TMB");
    }
}
