package org.scomber.ad.internal.kernels;

import org.scomber.ad.kernels.Kernels;

/** Says which kernels to run now. */
public interface Dispatch {
    /** The inner face of some kernels, with those that are not public. */
    static Dispatch of(Kernels kernels) {
        return (Dispatch) kernels;
    }

    /** The kernels for a piece of work of about so many operations. */
    Loops loops(int work);
}
