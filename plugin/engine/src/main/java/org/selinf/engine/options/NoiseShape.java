package org.selinf.engine.options;

/** How the noise ω of one predictor relates to that of another. */
public enum NoiseShape {
    /** Each predictor draws its own, from the seed and its name. */
    INDEPENDENT,
    /** ω = τXᵀζ with one ζ a row, so that similar predictors get similar noise. For the lasso with Gaussian noise. */
    MATCHED
}
