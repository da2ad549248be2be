package org.selinf.engine.internal.select;

import java.util.Optional;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;

/**
 * What a selector returns.
 *
 * @param refit the plain fit on the fixed columns and the chosen ones
 * @param curvature at that fit
 * @param penalised the lasso's fit, if the selector has one
 */
record Choice(Event event, Refit refit, Loss.Curvature curvature, Optional<Fit> penalised) {}
