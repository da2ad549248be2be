/**
 * Results as people read them: tables, plots, HTML pages and terminal text. The nodes and the command line show the
 * same ones. Nothing here depends on the default locale.
 */
package org.selinf.engine.report;
