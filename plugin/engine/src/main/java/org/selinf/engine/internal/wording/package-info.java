/** What the reports say: verdicts, sentences, and numbers and names made fit to read. */
package org.selinf.engine.internal.wording;
