package org.vbdjme.sim.collision;

import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * All the contact between a body and one other thing, in one step.
 *
 * @param other that thing's owner
 * @param point the world point at which the load acts as a whole
 * @param impulse what the body received, in N s
 * @param pressure the sum of the sizes of the normal impulses, in N s
 */
public record Touch(@Nullable Object other, Vector3f point, Vector3f impulse, float pressure) {}
