package org.selinf.engine.internal.data;

import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/** A pass that sees only some columns of each block. */
record PickedPass<S>(Pass<S> pass, int[] columns) implements Pass<S> {
    @Override
    public S start() {
        return pass.start();
    }

    @Override
    public void add(S sum, Block block, Work work) {
        pass.add(sum, new Block(block.places(), Vectors.pick(block.x(), columns), block.roles()), work);
    }

    @Override
    public void merge(S sum, S later) {
        pass.merge(sum, later);
    }

    @Override
    public double bytes() {
        return pass.bytes();
    }

    @Override
    public boolean prefersOneRun() {
        return pass.prefersOneRun();
    }
}
