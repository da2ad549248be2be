/** The kinds of response. Each is one {@link ResponseFamily}, and no other package asks which. Not public API. */
package org.selinf.engine.internal.family;
