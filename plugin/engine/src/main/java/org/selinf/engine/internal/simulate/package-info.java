/** Repeats selection and inference on simulated responses, where the truth is known. Not public API. */
package org.selinf.engine.internal.simulate;
