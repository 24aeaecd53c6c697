package org.vbdjme.scene;

import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.Body;

/**
 * Turns a body's simulated positions into drawn vertices. It touches no Spatial or Mesh, and serves one thread at a
 * time.
 */
public interface Drawer {
    /**
     * Returns a frame that shows a body.
     *
     * @param positions xyz of each of its vertices, in the body frame
     * @param spare an old frame of this drawer's, which is used again unless the meshes have changed since
     */
    DrawnFrame draw(Body body, float[] positions, @Nullable DrawnFrame spare);
}
