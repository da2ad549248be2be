/** How an analysis runs and fails: progress, cancellation, threads, errors and warnings. */
package org.selinf.engine.run;
