/** The world, its bodies, the sequence of a step and the worker thread. Internal. */
@NullMarked
package org.vbdjme.sim;

import org.jspecify.annotations.NullMarked;
