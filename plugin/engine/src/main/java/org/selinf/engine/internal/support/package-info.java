/** Threads, random streams, linear algebra and wording that the other internal packages share. Not public API. */
package org.selinf.engine.internal.support;
