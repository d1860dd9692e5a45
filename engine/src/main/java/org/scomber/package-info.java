/**
 * The Java API: load a {@link org.scomber.Case}, fit it as an {@link org.scomber.Assessment}, and pass that to any
 * analysis. Everything here may be used from any thread, and nothing prints or exits.
 *
 * <p>Results are records whose components are the fields of the command line's JSON; a number that does not exist is NaN.
 * Later releases may add components, so read them through their accessors, and leave their constructors to scomber. The
 * packages under {@code internal} may change in any release.
 */
package org.scomber;
