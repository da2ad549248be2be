package org.selinf.engine.result;

import java.util.OptionalLong;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Factors;
import org.selinf.engine.options.NoiseShape;

/**
 * The choices that an analysis ran with, once the defaults, the family and the clusters have had their say.
 *
 * @param covariance never the model's where rows are clustered
 * @param degreesOfFreedom of Student's t; empty where the normal distribution is used
 */
public record Conventions(
        Defaults defaults,
        NoiseShape noiseShape,
        Factors factors,
        Covariance covariance,
        OptionalLong degreesOfFreedom) {}
