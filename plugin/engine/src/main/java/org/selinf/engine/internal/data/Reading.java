package org.selinf.engine.internal.data;

import java.util.List;
import org.selinf.engine.internal.support.RowNoise;
import org.selinf.engine.options.Factors;
import org.selinf.engine.options.SelectionOptions;

/**
 * How a table is read, with the defaults resolved.
 *
 * @param family its part in reading the response
 * @param foreseen noise whose {@link Gram#scores} will be needed; a stored XᵀX takes them in its own pass
 */
public record Reading(
        SelectionOptions options, ResponseReader family, Factors factors, Spelling spelling, List<RowNoise> foreseen) {}
