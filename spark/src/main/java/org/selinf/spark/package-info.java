/** Runs the engine's passes on Apache Spark. It holds no statistics. */
package org.selinf.spark;
