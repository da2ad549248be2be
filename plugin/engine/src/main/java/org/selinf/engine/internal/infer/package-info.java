/** From log h to pivots, intervals, p-values and estimates. Not public API. */
package org.selinf.engine.internal.infer;
