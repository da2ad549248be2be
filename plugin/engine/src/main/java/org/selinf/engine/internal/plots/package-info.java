/** Pictures: each is laid out once as a scene of shapes, then written as SVG or PNG. */
package org.selinf.engine.internal.plots;
