/** The command line: it turns flags and files into calls of the engine, and has no statistics of its own. */
package org.selinf.cli;
