package org.selinf.engine.internal.data;

import org.selinf.engine.options.Factors;
import org.selinf.engine.options.SelectionOptions;

/**
 * How a table is read, with the defaults resolved.
 *
 * @param family its part in reading the response
 */
public record Reading(SelectionOptions options, ResponseReader family, Factors factors, Spelling spelling) {}
