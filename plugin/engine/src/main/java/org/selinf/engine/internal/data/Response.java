package org.selinf.engine.internal.data;

import java.io.Serializable;
import java.util.Map;

/**
 * A response for the rows of a design: the observed one, or a simulated one.
 *
 * @param replaced for some roles, a value for every row that takes the place of the observed one
 */
public record Response(Map<RowRole, double[]> replaced) implements Serializable {
    public static final Response OBSERVED = new Response(Map.of());

    public static Response of(double[] values) {
        return new Response(Map.of(RowRole.RESPONSE, values));
    }

    /** One role's values in a block. The caller must not change them. */
    public double[] get(RowRole role, Block block) {
        return replaced.containsKey(role) ? block.slice(replaced.get(role)) : block.get(role);
    }

    public double[] of(Block block) {
        return get(RowRole.RESPONSE, block);
    }
}
