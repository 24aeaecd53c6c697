/** Collider shapes and the broad phase. Internal. */
@NullMarked
package org.vbdjme.sim.collision;

import org.jspecify.annotations.NullMarked;
