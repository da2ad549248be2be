/**
 * What an analysis finds, in the user's units. NaN stands for a figure that does not exist, and a warning says why.
 * The engine makes these records; a later release may add components to them.
 */
package org.selinf.engine.result;
