/**
 * From a selection event to log h, the log probability of that selection as one estimate moves. Throughout, x is the
 * estimate's distance from its observed value in standard errors, and scores are in units of the randomizer's scale.
 * Not public API.
 */
package org.selinf.engine.internal.law;
