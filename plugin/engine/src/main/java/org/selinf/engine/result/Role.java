package org.selinf.engine.result;

/** Why a variable is in the model. */
public enum Role {
    /** The selector chose it, or another level of its whole text column. */
    SELECTED,
    /** It was to be in the model whatever is selected. */
    ALWAYS,
    /** The selector did not choose it; the analyst added it after seeing the selection. */
    ADDED
}
