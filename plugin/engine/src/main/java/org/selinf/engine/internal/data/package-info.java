/** From rows to a standardised design that is read in blocks. Not public API. */
package org.selinf.engine.internal.data;
