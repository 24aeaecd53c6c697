package org.vbdjme.game;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;

/** Runs a spatial round an ellipse on the floor at a steady speed. It faces ahead, and leans into the bends. */
final class Laps implements EachFrame.Action {
    /** In m/s. */
    private static final float SPEED = 3;
    /** The share of the lean that would balance it. */
    private static final float LEAN = 0.5f;

    private final Spatial runner;
    private final float halfWidth, halfDepth;
    private float angle = -2.4f;

    Laps(Spatial runner, float halfWidth, float halfDepth) {
        this.runner = runner;
        this.halfWidth = halfWidth;
        this.halfDepth = halfDepth;
        run(0);
    }

    @Override
    public void run(float tpf) {
        angle = (angle + tpf * SPEED / tangent().length()) % FastMath.TWO_PI;
        Vector3f ahead = tangent();
        float curvature = halfWidth * halfDepth / FastMath.pow(ahead.length(), 3);
        float lean = LEAN * FastMath.atan(SPEED * SPEED * curvature / 9.81f);
        runner.setLocalTranslation(halfWidth * FastMath.sin(angle), 0, halfDepth * FastMath.cos(angle));
        runner.setLocalRotation(new Quaternion().fromAngles(0, FastMath.atan2(ahead.x, ahead.z), -lean));
    }

    private Vector3f tangent() {
        return new Vector3f(halfWidth * FastMath.cos(angle), 0, -halfDepth * FastMath.sin(angle));
    }
}
