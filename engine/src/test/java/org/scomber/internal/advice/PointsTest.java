package org.scomber.internal.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scomber.internal.biology.StockRecruitment.Form;

class PointsTest {
    private static final double M = 0.2;
    private static final Curve NONE = Curve.constant(1, 0);

    /** One plus group of unit weight, so SPR = 1 / (1 - exp(-Z)) and YPR = F / Z. */
    private static Schedule pool() {
        double[] one = {1};
        double[] none = {0};
        return new Schedule(new double[] {0.5}, 0.5, new double[] {M}, one, one, one, none, none, true, false);
    }

    private static Schedule growing(boolean plusGroup, boolean pope) {
        return new Schedule(
                new double[] {0.05, 0.2, 0.4, 0.3},
                0.3,
                new double[] {0.5, 0.3, 0.2, 0.2},
                new double[] {0.1, 0.5, 1.2, 2},
                new double[] {0, 0.4, 1, 1},
                new double[] {0.2, 0.6, 1.3, 2.1},
                new double[] {0.2, 0.2, 0.3, 0.3},
                new double[] {0.4, 0.4, 0.4, 0.4},
                plusGroup,
                pope);
    }

    @Test
    void pointsOfOnePoolEqualTheirClosedForms() {
        Points points = new Points(pool(), NONE, 0.5);
        assertThat(points.level("spr30")).isCloseTo(-Math.log(1 - (1 - Math.exp(-M)) / 0.3) - M, within(1e-10));
        assertThat(points.level("f0.1")).isCloseTo(M * (Math.sqrt(10) - 1), within(1e-10));
        assertThat(points.level("fmed")).isCloseTo(Math.log(2) - M, within(1e-10));
    }

    @Test
    void aConditionThatNoLevelMeetsHasNoPoint() {
        Points points = new Points(pool(), NONE, 0.01);
        assertThat(points.level("fmax")).isNaN();
        assertThat(points.level("fmed")).isNaN();
        assertThat(points.level("spr10")).isNaN();
    }

    @Test
    void msyOfASharpHockeyStickIsAtItsEdge() {
        Curve stick = new Curve(Form.HOCKEY_STICK, 0.5, 100, 0, 0);
        Points points = new Points(pool(), stick, 1);
        double level = points.level("msy");
        assertThat(level).isCloseTo(Math.log(2) - M, within(1e-10));
        assertThat(stick.equilibrium(points.at(level)).ssb()).isCloseTo(100, within(1e-7));
    }

    @Test
    void aStockThatCannotReplaceItselfHasNoMsy() {
        assertThat(new Points(pool(), new Curve(Form.RICKER, 0.1, 0.01, 0, 0), 1).level("msy"))
                .isNaN();
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void slopesEqualFiniteDifferences(boolean plusGroup, boolean pope) {
        Schedule schedule = growing(plusGroup, pope);
        PerRecruit above = PerRecruit.at(schedule, 0.4 + 1e-6);
        PerRecruit below = PerRecruit.at(schedule, 0.4 - 1e-6);
        PerRecruit at = PerRecruit.at(schedule, 0.4);
        assertThat(at.sprSlope()).isCloseTo((above.spr() - below.spr()) / 2e-6, within(1e-7));
        assertThat(at.yprSlope()).isCloseTo((above.ypr() - below.ypr()) / 2e-6, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"BEVERTON_HOLT,0.01,0", "RICKER,0.01,0", "HOCKEY_STICK,100,0", "HOCKEY_STICK,100,60"})
    void noLevelOnAFineGridYieldsMoreThanMsyWhoseStockReplacesItself(Form form, double beta, double smoothing) {
        Curve curve = new Curve(form, 1.5, beta, smoothing, 0);
        Points points = new Points(growing(true, false), curve, 1);
        var msy = curve.equilibrium(points.at(points.level("msy")));
        double best = IntStream.range(0, 20_000)
                .mapToDouble(i -> curve.equilibrium(points.at(i * 1e-4)).yield())
                .max()
                .orElseThrow();
        assertThat(msy.yield()).isBetween(best, best * (1 + 1e-4));
        assertThat(curve.recruits(msy.ssb())).isCloseTo(msy.recruitment(), withinPercentage(1e-8));
    }

    @ParameterizedTest
    @EnumSource(names = {"BEVERTON_HOLT", "RICKER", "HOCKEY_STICK"})
    void aCurveIsRecoveredFromPairsSpreadEvenlyAboutIt(Form form) {
        double[] ssb =
                IntStream.range(0, 20).mapToDouble(i -> 30 + 25 * (i / 2)).toArray();
        double[] recruits = new double[ssb.length];
        Arrays.setAll(
                recruits,
                i -> Math.exp(i % 2 == 0 ? 0.3 : -0.3)
                        * switch (form) {
                            case BEVERTON_HOLT -> 3 * ssb[i] / (1 + ssb[i] / 120);
                            case RICKER -> 3 * ssb[i] * Math.exp(-ssb[i] / 120);
                            default -> 3 * Math.min(ssb[i], 120);
                        });
        List<String> warnings = new ArrayList<>();
        Curve curve = new CurveFit(form, 0, ssb, recruits).best(warnings::add);
        assertThat(curve.alpha()).isCloseTo(3, withinPercentage(1e-4));
        assertThat(curve.beta()).isCloseTo(form == Form.HOCKEY_STICK ? 120 : 1 / 120.0, withinPercentage(1e-4));
        assertThat(curve.sigma()).isCloseTo(0.3, within(1e-9));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"BEVERTON_HOLT", "HOCKEY_STICK"})
    void recruitsInProportionToSpawnersEarnAWarning(Form form) {
        List<String> warnings = new ArrayList<>();
        new CurveFit(form, 0, new double[] {1, 2, 3, 4}, new double[] {2, 4, 6, 8}).best(warnings::add);
        assertThat(warnings).singleElement().asString().contains("does not level off");
    }
}
