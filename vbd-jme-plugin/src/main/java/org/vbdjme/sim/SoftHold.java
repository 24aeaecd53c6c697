package org.vbdjme.sim;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Layout;
import org.vbdjme.sim.collision.Track;

/** Draws vertices toward their points by damped springs. */
public final class SoftHold extends Hold {
    /** A vertex of weight one half would swing at this many rad/s on its own spring. */
    private static final float FREQUENCY = 15;

    private final float[] weights;
    private final float stiffness;
    /** The sum of amount times weight. */
    private float weighted;

    /**
     * Makes one.
     *
     * @param weights for each of the body's first vertices
     * @param stiffness of all the springs together, in N/m; if it is infinite, each grows toward it as its weight nears
     *     1
     */
    public SoftHold(Track frame, float[] weights, float stiffness) {
        super(Layout.SPRING, frame, Vector3f.UNIT_Y, true);
        this.weights = weights;
        this.stiffness = stiffness;
    }

    @Override
    void take(Body body, int[] held) {
        super.take(body, held);
        weighted = (float) Arrays.stream(held)
                .mapToDouble(v -> body.rest.amounts[v] * weights[body.originalOf(v)])
                .sum();
    }

    @Override
    void complete(Body body, int i, float h, float[] records, int at) {
        float amount = body.rest.amounts[vertices[i]], weight = weights[body.originalOf(vertices[i])];
        float share = amount * weight / weighted;
        boolean given = Float.isFinite(stiffness);
        float mass = given ? share * body.mass() : amount * body.density();
        float spring = given ? share * stiffness : mass * FREQUENCY * FREQUENCY * weight / (1 - weight);
        records[at + Layout.HOLD_STIFFNESS] = spring;
        // Half of critical damping.
        records[at + Layout.HOLD_DAMPER] = FastMath.sqrt(spring * mass) / h;
    }
}
