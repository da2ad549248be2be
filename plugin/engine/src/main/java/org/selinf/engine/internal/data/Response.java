package org.selinf.engine.internal.data;

/** A response for the rows of a design: the observed one, or a simulated one. */
@FunctionalInterface
public interface Response {
    Response OBSERVED = Block::y;

    double[] of(Block block);
}
