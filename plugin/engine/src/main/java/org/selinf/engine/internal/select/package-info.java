/** The selectors, and the model that records what they saw. Not public API. */
package org.selinf.engine.internal.select;
