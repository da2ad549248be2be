package org.selinf.engine.internal.data;

import java.io.Serializable;

/** Something worked out from a block. It travels with its {@link Pass}, so it captures small values only. */
@FunctionalInterface
public interface BlockFunction<T> extends Serializable {
    T apply(Block block);
}
