package org.selinf.engine.result;

/**
 * A variable in the selected model.
 *
 * @param name the column's name, or {@code column=value} for an indicator
 * @param column the table column it comes from
 * @param order from 1: the step for stepwise, else the rank by standardised size; 0 for {@link Role#ALWAYS}
 * @param sign 1 or −1, as selected; 0 for {@link Role#ALWAYS}
 * @param penalisedCoefficient the randomized lasso's coefficient; NaN for other selectors
 */
public record SelectedVariable(
        String name, String column, Role role, int order, int sign, double penalisedCoefficient) {}
