/**
 * Valid intervals, p-values and estimates after a randomized selection of variables.
 *
 * <pre>{@code
 * SelectionModel model = RandomizedSelection.select(table, SelectionOptions.forResponse("y"), Execution.withDefaults());
 * InferenceResult result = SelectiveInference.infer(model, InferenceOptions.withDefaults(), Execution.withDefaults());
 * }</pre>
 *
 * <p>This package and {@code options}, {@code result}, {@code run}, {@code table} and {@code report} are the public API.
 * Nothing under {@code internal} is.
 */
package org.selinf.engine;
