package org.vbdjme.sim;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Kernels;
import org.vbdjme.backend.Layout;
import org.vbdjme.mesh.Mesher;
import org.vbdjme.mesh.Solid;
import org.vbdjme.mesh.Surface;
import org.vbdjme.mesh.ThinMesh;
import org.vbdjme.sim.collision.Collider;
import org.vbdjme.sim.collision.Shape;

/** Checks a back end against another, and times it, on small bodies that skid into a floor. */
public final class SelfTest {
    private static final Surface WEDGE = new Surface(
            new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}, new int[] {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3});
    private static final Material MATERIAL = new Material(1e5f, 0.4f, 1000, 0.3f, 0.5f, false);
    private static final ThinMaterial CLOTH = new ThinMaterial(
            new ThinMaterial.Membrane(0.2f, 100, 0.2f, Layout.STABLE_MEMBRANE, 1, 1, false),
            1e-3f,
            0.1f,
            0.5f,
            0,
            1,
            Float.POSITIVE_INFINITY);
    /** In metres. The bodies move some fifty times as far. */
    private static final float TOLERANCE = 1e-3f;

    private static final int TIMED_BODIES = 4;
    private static final int TIMED_STEPS = 15;
    /** A back end that needs this long for the small body is an emulator, and would take minutes over the others. */
    private static final long HOPELESS_NANOS = 200_000_000;

    private record Outcome(float[] positions, long fastestNanos) {}

    private final Crew crew;
    private final Solid small = Mesher.generate(WEDGE, 2);
    private final float[] expected;

    /** Finds the right answer with kernels that are trusted. */
    public SelfTest(Crew crew, Kernels trusted) {
        this.crew = crew;
        expected = run(trusted, small, 1, 2).positions;
    }

    /** Throws an {@link IllegalStateException} if the kernels give another answer. */
    public void verify(Kernels kernels) {
        float[] found = run(kernels, small, 1, 2).positions;
        for (int i = 0; i < found.length; i++) {
            if (!(Math.abs(found[i] - expected[i]) < TOLERANCE)) {
                throw new IllegalStateException("its self-test gave " + found[i] + " in place of " + expected[i]);
            }
        }
    }

    /** Returns the time of the fastest step of a scene like a small game's. */
    public long time(Kernels kernels) {
        if (run(kernels, small, 1, 2).fastestNanos > HOPELESS_NANOS) {
            return Long.MAX_VALUE - 1;
        }
        return run(kernels, Mesher.generate(WEDGE, 10), TIMED_BODIES, TIMED_STEPS).fastestNanos;
    }

    private Outcome run(Kernels kernels, Solid solid, int count, int steps) {
        World world = new World(crew, kernels);
        world.colliders().add(new Collider(Shape.PLANE, new Transform(), 0.5f));
        List<Body> bodies = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Body body = new SolidBody(solid, MATERIAL, world.schedule());
            // The small body lies in the cloth, to reach the kernels of contact. The timed ones must not be a tangle.
            body.teleport(new Transform(new Vector3f(0, 0, count == 1 ? 0 : 2 + 2 * i)));
            body.setVelocity(new Vector3f(1.5f, -1, 0));
            world.add(body, World.Observer.NONE);
            bodies.add(body);
        }
        // The wedge's faces are also a cloth, which stands for the kernels of thin bodies.
        Body cloth = new ThinBody(ThinMesh.ofTriangles(WEDGE.positions(), WEDGE.triangles()), CLOTH, null);
        cloth.setVelocity(new Vector3f(1.5f, -1, 0));
        world.add(cloth, World.Observer.NONE);
        bodies.add(cloth);
        long fastest = Long.MAX_VALUE;
        for (int step = 0; step < steps; step++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the self-test was interrupted");
            }
            fastest = Math.min(fastest, world.step().times().solve());
        }
        bodies.forEach(world::remove);
        float[] ofCloth = cloth.positions(new Transform(), WEDGE.positions().clone());
        float[] all = bodies.get(0)
                .positions(new Transform(), new float[3 * solid.mesh().getVertexCount() + ofCloth.length]);
        System.arraycopy(ofCloth, 0, all, all.length - ofCloth.length, ofCloth.length);
        return new Outcome(all, fastest);
    }
}
