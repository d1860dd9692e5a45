/**
 * Automatic differentiation and the Laplace approximation for any model with random effects. Start with {@link
 * org.scomber.ad.Model}. The packages under {@code internal} may change in any release.
 */
package org.scomber.ad;
