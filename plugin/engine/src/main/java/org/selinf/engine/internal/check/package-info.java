/**
 * Every check that ends in a warning, with its threshold and its words. A check is handed plain figures and names, and
 * gives nothing back for clean data. Not public API.
 */
package org.selinf.engine.internal.check;
