/** How rows reach the engine. */
package org.selinf.engine.table;
