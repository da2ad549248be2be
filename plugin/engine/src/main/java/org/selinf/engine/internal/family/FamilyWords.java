package org.selinf.engine.internal.family;

import java.util.Optional;

/**
 * What a family's things are called.
 *
 * @param name as it is typed
 * @param regression the plain fit
 * @param ratio what the exponential of a coefficient is; empty where effects are differences
 * @param fault what a predictor does whose estimate is infinite, as a clause
 */
public record FamilyWords(String name, String regression, Optional<String> ratio, String fault) {}
