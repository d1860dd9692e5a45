package org.scomber.ad.internal.kernels;

/** exp and log of one number from arithmetic alone, and the constants that their vector forms share. */
public final class ExpLog {
    /** Within this, exp(x) is a normal number. */
    static final double EXP_LIMIT = 708;

    static final double LOG2_E = 1.4426950408889634;
    /** log 2 in two parts. The first ends in zero bits, so its multiples are exact. */
    static final double LOG_2_HIGH = 0x1.62e42feep-1;

    static final double LOG_2_LOW = 0x1.a39ef35793c76p-33;
    /** Adding this rounds to a whole number, and leaves that number in the low bits. */
    static final double ROUNDER = 0x1.8p52;

    static final long ONE_BITS = 0x3ff0000000000000L;
    static final long ROOT_HALF_BITS = 0x3fe6a09e667f3bcdL;
    static final long TWO_TO_52_BITS = 0x4330000000000000L;
    static final double EXPONENT_OFFSET = 0x1p52 + 1023;

    // Ek = 1 / k!
    static final double E2 = 1.0 / 2;
    static final double E3 = E2 / 3;
    static final double E4 = E3 / 4;
    static final double E5 = E4 / 5;
    static final double E6 = E5 / 6;
    static final double E7 = E6 / 7;
    static final double E8 = E7 / 8;
    static final double E9 = E8 / 9;
    static final double E10 = E9 / 10;
    static final double E11 = E10 / 11;
    static final double E12 = E11 / 12;
    static final double E13 = E12 / 13;

    private ExpLog() {}

    /** exp(x) = 2^k exp(r), with |r| ≤ log(2) / 2 and exp(r) from its Taylor series. */
    public static double exp(double x) {
        if (!(Math.abs(x) < EXP_LIMIT)) {
            return StrictMath.exp(x);
        }
        double rounded = x * LOG2_E + ROUNDER;
        double k = rounded - ROUNDER;
        double r = x - k * LOG_2_HIGH - k * LOG_2_LOW;
        double s = r * r;
        double even = ((((s * E12 + E10) * s + E8) * s + E6) * s + E4) * s + E2;
        double odd = ((((s * E13 + E11) * s + E9) * s + E7) * s + E5) * s + E3;
        double series = (odd * r + even) * s + r + 1;
        return Double.longBitsToDouble(
                Double.doubleToRawLongBits(series) + (Double.doubleToRawLongBits(rounded) << 52));
    }

    /** log(x) = k log 2 + log(1 + f), with 1 + f within √2 of 1 and log(1 + f) = 2 atanh(f / (2 + f)). */
    public static double log(double x) {
        if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
            return StrictMath.log(x);
        }
        long bits = Double.doubleToRawLongBits(x);
        long exponent = (bits + (ONE_BITS - ROOT_HALF_BITS)) >>> 52;
        double f = Double.longBitsToDouble(bits - (exponent << 52) + ONE_BITS) - 1;
        double k = Double.longBitsToDouble(exponent | TWO_TO_52_BITS) - EXPONENT_OFFSET;
        double s = f / (f + 2);
        double z = s * s;
        double w = z * z;
        double odd = (((w * (2.0 / 19) + 2.0 / 15) * w + 2.0 / 11) * w + 2.0 / 7) * w + 2.0 / 3;
        double even = (((w * (2.0 / 21) + 2.0 / 17) * w + 2.0 / 13) * w + 2.0 / 9) * w + 2.0 / 5;
        double rest = (even * z + odd) * z;
        return k * LOG_2_HIGH + (f - ((f - rest) * s - k * LOG_2_LOW));
    }
}
