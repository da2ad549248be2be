/** What a user can choose. Options are immutable and refuse impossible values when they are set. */
package org.selinf.engine.options;
