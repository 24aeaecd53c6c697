package org.vbdjme.physics;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.List;
import java.util.stream.Stream;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.mesh.Solid;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Hand;
import org.vbdjme.sim.Hold;
import org.vbdjme.sim.Settings;
import org.vbdjme.sim.collision.Collider;
import org.vbdjme.sim.collision.Shape;
import org.vbdjme.sim.collision.Track;

/** One small scene that reaches every kernel: each kind of collider and hold, Chebyshev and the line search. */
final class Gauntlet {
    private Gauntlet() {}

    /** Runs both launch shapes on the first device, for a checker to watch. */
    public static void main(String[] arguments) {
        for (Bench.Form form : List.of(Bench.Form.LANES, Bench.Form.WORK_GROUPS)) {
            try (Bench bench = new Bench(form)) {
                run(bench, 1, 2);
                System.out.println(form + " ran on " + bench.kernels.device());
            }
        }
    }

    /** Returns where each body's vertices end. */
    static List<float[]> run(Bench bench, int substeps, int steps) {
        bench.world.setSettings(new Settings(substeps, 4, true, true, 0.5f, true));
        Solid solid = Bench.solidOf(Blocks.of(3, 2, 2, 0.2f));
        float[] rest = solid.mesh().getPositions();
        bench.addCollider(Shape.PLANE, Transform.IDENTITY, 0.5f);
        bench.addCollider(Shape.sphere(0.3f), new Transform(new Vector3f(0.89f, 0.2f, 0.2f)), 0.5f);
        bench.addCollider(Shape.capsule(1, 0.1f), new Transform(new Vector3f(0.2f, 0, 0.5f)), 0.2f);
        Collider pusher = bench.addCollider(Shape.box(0.1f, 1, 1), new Transform(new Vector3f(-0.1f, 0, 0)), 0.5f);

        Body free = bench.add(solid, Bench.CUBE),
                held = bench.add(solid, Bench.CUBE),
                dragged = bench.add(solid, Bench.CUBE);
        free.setVelocity(new Vector3f(0.5f, -1, 0.3f));
        held.teleport(new Transform(new Vector3f(0, 3, 0)));
        held.hold(Hold.pin(new Track(Transform.IDENTITY)), v -> rest[3 * v] == 0);
        held.hold(Hold.line(new Vector3f(1, 1, 0)), v -> v == 20);
        held.hold(Hold.plane(Vector3f.UNIT_Z), v -> v == 30);
        held.hold(Hold.box(new Vector3f(0, 4.4f, 0), new Vector3f(1, 1, 1)), v -> v == 35);
        dragged.teleport(new Transform(new Vector3f(0, 6, 0)));
        Hand hand = new Hand(new Vector3f(0, 6, 0));
        dragged.grab(hand);
        hand.moveTo(new Vector3f(1, 7, 0));
        for (int step = 1; step <= steps; step++) {
            pusher.track.aim(new Transform(new Vector3f(-0.1f + 0.005f * step, 0, 0)), Track.NO_FRAME);
            bench.run(1);
        }
        return Stream.of(free, held, dragged)
                .map(body -> Bench.positions(body, solid))
                .toList();
    }
}
