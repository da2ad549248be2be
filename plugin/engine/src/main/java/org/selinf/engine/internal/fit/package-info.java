/** Losses, and the penalised and plain fits that minimise them. Not public API. */
package org.selinf.engine.internal.fit;
