/** Plain text for a terminal. */
package org.selinf.engine.internal.terminal;
