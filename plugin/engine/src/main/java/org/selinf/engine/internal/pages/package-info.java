/** Self-contained HTML documents. */
package org.selinf.engine.internal.pages;
