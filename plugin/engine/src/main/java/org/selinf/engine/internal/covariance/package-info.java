/** How a refit's estimates vary, with each other and with the scores. Not public API. */
package org.selinf.engine.internal.covariance;
