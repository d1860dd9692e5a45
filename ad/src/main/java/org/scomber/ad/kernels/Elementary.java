package org.scomber.ad.kernels;

import org.scomber.ad.internal.kernels.ExpLog;

/**
 * exp and log from arithmetic alone, within two units in the last place. The JDK's may change their last bits when the
 * JIT steps in, and a search would then take another path.
 */
public final class Elementary {
    private Elementary() {}

    /** e to the power x. */
    public static double exp(double x) {
        return ExpLog.exp(x);
    }

    /** The natural logarithm. */
    public static double log(double x) {
        return ExpLog.log(x);
    }
}
