package org.scomber.ad.internal.kernels;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.scomber.ad.internal.kernels.ExpLog.E10;
import static org.scomber.ad.internal.kernels.ExpLog.E11;
import static org.scomber.ad.internal.kernels.ExpLog.E12;
import static org.scomber.ad.internal.kernels.ExpLog.E13;
import static org.scomber.ad.internal.kernels.ExpLog.E2;
import static org.scomber.ad.internal.kernels.ExpLog.E3;
import static org.scomber.ad.internal.kernels.ExpLog.E4;
import static org.scomber.ad.internal.kernels.ExpLog.E5;
import static org.scomber.ad.internal.kernels.ExpLog.E6;
import static org.scomber.ad.internal.kernels.ExpLog.E7;
import static org.scomber.ad.internal.kernels.ExpLog.E8;
import static org.scomber.ad.internal.kernels.ExpLog.E9;
import static org.scomber.ad.internal.kernels.ExpLog.EXPONENT_OFFSET;
import static org.scomber.ad.internal.kernels.ExpLog.EXP_LIMIT;
import static org.scomber.ad.internal.kernels.ExpLog.LOG2_E;
import static org.scomber.ad.internal.kernels.ExpLog.LOG_2_HIGH;
import static org.scomber.ad.internal.kernels.ExpLog.LOG_2_LOW;
import static org.scomber.ad.internal.kernels.ExpLog.ONE_BITS;
import static org.scomber.ad.internal.kernels.ExpLog.ROOT_HALF_BITS;
import static org.scomber.ad.internal.kernels.ExpLog.ROUNDER;
import static org.scomber.ad.internal.kernels.ExpLog.TWO_TO_52_BITS;
import static org.scomber.ad.internal.kernels.Gamma.HALF_LOG_TWO_PI;
import static org.scomber.ad.internal.kernels.Gamma.SHIFT;
import static org.scomber.ad.internal.kernels.Simd.LANES;
import static org.scomber.ad.internal.kernels.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** {@link ExpLog} and {@link Gamma} in SIMD lanes. */
final class VectorFunctions extends Functions {
    /** What is added to x (x + 7) in each pair of the factors that the shift brings in. */
    private static final double[] PAIRS = {0, 6, 10, 12};

    @Override
    public void exp(double[] x, double[] y, int from, int to) {
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            DoubleVector v = fromArray(SPECIES, x, i);
            if (!v.abs().lt(EXP_LIMIT).allTrue()) {
                break;
            }
            DoubleVector rounded = v.mul(LOG2_E).add(ROUNDER);
            DoubleVector k = rounded.sub(ROUNDER);
            DoubleVector r = v.sub(k.mul(LOG_2_HIGH)).sub(k.mul(LOG_2_LOW));
            DoubleVector s = r.mul(r);
            DoubleVector even = s.mul(E12)
                    .add(E10)
                    .mul(s)
                    .add(E8)
                    .mul(s)
                    .add(E6)
                    .mul(s)
                    .add(E4)
                    .mul(s)
                    .add(E2);
            DoubleVector odd = s.mul(E13)
                    .add(E11)
                    .mul(s)
                    .add(E9)
                    .mul(s)
                    .add(E7)
                    .mul(s)
                    .add(E5)
                    .mul(s)
                    .add(E3);
            LongVector series = odd.mul(r).add(even).mul(s).add(r).add(1).reinterpretAsLongs();
            LongVector power = rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52);
            series.add(power).reinterpretAsDoubles().intoArray(y, i);
        }
        super.exp(x, y, i, to);
    }

    @Override
    public void log(double[] x, double[] y, int from, int to) {
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            DoubleVector v = fromArray(SPECIES, x, i);
            if (!v.compare(VectorOperators.GE, Double.MIN_NORMAL).allTrue()
                    || !v.lt(Double.MAX_VALUE).allTrue()) {
                break;
            }
            LongVector bits = v.reinterpretAsLongs();
            LongVector exponent = bits.add(ONE_BITS - ROOT_HALF_BITS).lanewise(VectorOperators.LSHR, 52);
            LongVector fraction =
                    bits.sub(exponent.lanewise(VectorOperators.LSHL, 52)).add(ONE_BITS);
            DoubleVector f = fraction.reinterpretAsDoubles().sub(1);
            DoubleVector k = exponent.or(TWO_TO_52_BITS).reinterpretAsDoubles().sub(EXPONENT_OFFSET);
            DoubleVector s = f.div(f.add(2));
            DoubleVector z = s.mul(s);
            DoubleVector w = z.mul(z);
            DoubleVector odd = w.mul(2.0 / 19)
                    .add(2.0 / 15)
                    .mul(w)
                    .add(2.0 / 11)
                    .mul(w)
                    .add(2.0 / 7)
                    .mul(w)
                    .add(2.0 / 3);
            DoubleVector even = w.mul(2.0 / 21)
                    .add(2.0 / 17)
                    .mul(w)
                    .add(2.0 / 13)
                    .mul(w)
                    .add(2.0 / 9)
                    .mul(w)
                    .add(2.0 / 5);
            DoubleVector rest = even.mul(z).add(odd).mul(z);
            k.mul(LOG_2_HIGH)
                    .add(f.sub(f.sub(rest).mul(s).sub(k.mul(LOG_2_LOW))))
                    .intoArray(y, i);
        }
        super.log(x, y, i, to);
    }

    @Override
    void stirling(double[] x, double[] logs, double[] products, int from, int to) {
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            DoubleVector v = fromArray(SPECIES, x, i);
            if (v.lt(0).anyTrue()) {
                break;
            }
            DoubleVector z = v.add(SHIFT);
            DoubleVector r = DoubleVector.broadcast(SPECIES, 1.0).div(z);
            DoubleVector s = r.mul(r);
            DoubleVector series = s.mul(1.0 / 156)
                    .add(-691.0 / 360360)
                    .mul(s)
                    .add(1.0 / 1188)
                    .mul(s)
                    .add(-1.0 / 1680)
                    .mul(s)
                    .add(1.0 / 1260)
                    .mul(s)
                    .add(-1.0 / 360)
                    .mul(s)
                    .add(1.0 / 12);
            z.sub(0.5)
                    .mul(fromArray(SPECIES, logs, i))
                    .sub(z)
                    .add(HALF_LOG_TWO_PI)
                    .add(r.mul(series))
                    .intoArray(logs, i);
            DoubleVector p = v.mul(v.add(7));
            p.mul(p.add(6)).mul(p.add(10)).mul(p.add(12)).intoArray(products, i);
        }
        super.stirling(x, logs, products, i, to);
    }

    @Override
    void digammaFromLogs(double[] x, double[] logs, double[] y, int from, int to) {
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            DoubleVector v = fromArray(SPECIES, x, i);
            DoubleVector r = DoubleVector.broadcast(SPECIES, 1.0).div(v.add(SHIFT));
            DoubleVector s = r.mul(r);
            DoubleVector series = s.mul(1.0 / 12)
                    .add(-691.0 / 32760)
                    .mul(s)
                    .add(1.0 / 132)
                    .mul(s)
                    .add(-1.0 / 240)
                    .mul(s)
                    .add(1.0 / 252)
                    .mul(s)
                    .add(-1.0 / 120)
                    .mul(s)
                    .add(1.0 / 12);
            DoubleVector far = r.mul(0.5).add(s.mul(series));
            DoubleVector p = v.mul(v.add(7));
            DoubleVector twice = p.add(p);
            DoubleVector near = twice.add(6)
                    .div(p.mul(p.add(6)))
                    .add(twice.add(22).div(p.add(10).mul(p.add(12))));
            fromArray(SPECIES, logs, i).sub(far.add(v.add(v).add(7).mul(near))).intoArray(y, i);
        }
        super.digammaFromLogs(x, logs, y, i, to);
    }

    @Override
    public void trigamma(double[] x, double[] y, int from, int to) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            DoubleVector v = fromArray(SPECIES, x, i);
            DoubleVector r = one.div(v.add(SHIFT));
            DoubleVector s = r.mul(r);
            DoubleVector series = s.mul(7.0 / 6)
                    .add(-691.0 / 2730)
                    .mul(s)
                    .add(5.0 / 66)
                    .mul(s)
                    .add(-1.0 / 30)
                    .mul(s)
                    .add(1.0 / 42)
                    .mul(s)
                    .add(-1.0 / 30)
                    .mul(s)
                    .add(1.0 / 6);
            DoubleVector sum = r.add(s.mul(0.5)).add(r.mul(s).mul(series));
            DoubleVector p = v.mul(v.add(7));
            DoubleVector t = v.add(v).add(7);
            DoubleVector square = t.mul(t);
            for (double offset : PAIRS) {
                DoubleVector q = one.div(p.add(offset));
                sum = sum.add(q.mul(square.mul(q).sub(2)));
            }
            sum.intoArray(y, i);
        }
        super.trigamma(x, y, i, to);
    }

    @Override
    public void tetragamma(double[] x, double[] y, int from, int to) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            DoubleVector v = fromArray(SPECIES, x, i);
            DoubleVector r = one.div(v.add(SHIFT));
            DoubleVector s = r.mul(r);
            DoubleVector series = s.mul(35.0 / 2)
                    .add(-691.0 / 210)
                    .mul(s)
                    .add(5.0 / 6)
                    .mul(s)
                    .add(-0.3)
                    .mul(s)
                    .add(1.0 / 6)
                    .mul(s)
                    .add(-1.0 / 6)
                    .mul(s)
                    .add(0.5);
            DoubleVector far = s.neg().mul(r.add(1).add(s.mul(series)));
            DoubleVector p = v.mul(v.add(7));
            DoubleVector t = v.add(v).add(7);
            DoubleVector square = t.mul(t);
            DoubleVector cubes = DoubleVector.zero(SPECIES);
            for (double offset : PAIRS) {
                DoubleVector q = one.div(p.add(offset));
                cubes = cubes.add(t.mul(q).mul(q).mul(square.mul(q).sub(3)));
            }
            far.sub(cubes.add(cubes)).intoArray(y, i);
        }
        super.tetragamma(x, y, i, to);
    }
}
