package org.selinf.engine.internal.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.selinf.engine.options.Family;

/**
 * The family of the response, and how its raw cells are coded.
 *
 * @param recode for each role whose cells are not used as they are
 * @param mean what was subtracted from the response
 * @param events empty unless some value marks an event
 * @param orientation −1 or 1: it turns with the response when that is negated or its classes swap, whatever their names
 * @param orientationByName −1 if the event is the first class in sorted order, else 1
 */
public record ResponseCoding(
        Family family,
        Map<RowRole, Recoding> recode,
        double mean,
        Optional<Events> events,
        int orientation,
        int orientationByName,
        List<String> warnings) {

    /** The value that marks an event, the other one if it occurs, and the rows of the first. */
    public record Events(String event, Optional<String> other, long rows) {}
}
