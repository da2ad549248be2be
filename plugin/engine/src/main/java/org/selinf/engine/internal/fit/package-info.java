/** The penalised and plain fits that minimise a loss. Not public API. */
package org.selinf.engine.internal.fit;
