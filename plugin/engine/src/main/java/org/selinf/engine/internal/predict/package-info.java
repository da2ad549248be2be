/** From a model to predictions for new rows, and to checks of how they did. Not public API. */
package org.selinf.engine.internal.predict;
