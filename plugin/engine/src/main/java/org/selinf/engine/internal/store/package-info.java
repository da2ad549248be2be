/** The file format of a selection model. Not public API. */
package org.selinf.engine.internal.store;
