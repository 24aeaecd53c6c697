package org.vbdjme.benchmark.validation;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.mesh.Law;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.sim.Behaviour;
import org.vbdjme.sim.Behaviour.Scheme;
import org.vbdjme.sim.Hold;
import org.vbdjme.sim.Material;
import org.vbdjme.sim.Settings;
import org.vbdjme.sim.SolidBody;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Collider;
import org.vbdjme.sim.collision.Shape;
import org.vbdjme.sim.collision.Track;

/** The papers' stress tests. */
final class Extremes {
    private static final int PATIENCE = 300;

    private Extremes() {}

    static Table stretch() {
        Table table = new Table("Solver", "Substeps x iterations", "Within 2% of its shape after");
        TetMesh bar = Blocks.of(8, 4, 4, 0.05f);
        for (Run run : List.of(new Run(Scheme.VBD, 5, 2), new Run(Scheme.VBD, 5, 10), new Run(Scheme.XPBD, 30, 1))) {
            try (Specimen body = run.of(bar)) {
                Track hand = new Track(new Transform());
                Hold far = Hold.pin(hand), near = Hold.pin(new Track(new Transform()));
                body.body.hold(near, v -> v == 12);
                body.body.hold(far, v -> v == 212);
                for (int step = 1; step <= 90; step++) {
                    hand.aim(new Transform(new Vector3f(3.6f * step / 90, 0, 0)), Track.NO_FRAME);
                    body.run(1);
                }
                body.body.release(near);
                body.body.release(far);
                table.add(run.solver(), run.effort(), recover(body));
            }
        }
        return table;
    }

    static Table scramble() {
        Table table = new Table("Solver", "Substeps x iterations", "Within 2% of its shape after");
        TetMesh cube = Blocks.of(5, 5, 5, 0.1f);
        for (Run run : List.of(
                new Run(Scheme.XPBD, 30, 1), new Run(Scheme.DECOUPLED_XPBD, 30, 1), new Run(Scheme.VBD, 30, 1))) {
            try (Specimen body = run.of(cube)) {
                float[] x = new float[body.rest.length];
                Random random = new Random(1);
                IntStream.range(0, x.length).forEach(i -> x[i] = 0.5f * random.nextFloat());
                body.body.setPositions(Transform.IDENTITY, x);
                table.add(run.solver(), run.effort(), recover(body));
            }
        }
        return table;
    }

    static Table massRatio() {
        Table table = new Table("Solver", "Substeps x iterations", "The small cube's height", "The large one's base");
        for (Run run : List.of(
                new Run(Scheme.VBD, 5, 2),
                new Run(Scheme.XPBD, 5, 2),
                new Run(Scheme.XPBD, 30, 1),
                new Run(Scheme.XPBD, 200, 1))) {
            Behaviour behaviour = Behaviour.of(Law.NEO_HOOKEAN, run.scheme);
            try (Specimen small = new Specimen(Blocks.of(2, 2, 2, 0.05f), 1, 0, behaviour, run.settings())) {
                // mu = 1e6 and lambda = 1e7, in cubes of 0.1 kg and 200 kg.
                small.body.setMaterial(new Material(2.909e6f, 0.4545f, 100, 0.3f, 0.6f, false));
                SolidBody large = small.add(
                        Blocks.of(3, 3, 3, 0.5f / 3),
                        new Material(2.909e6f, 0.4545f, 1600, 0.3f, 0.6f, false),
                        behaviour);
                large.teleport(new Transform(new Vector3f(-0.2f, 0.101f, -0.2f)));
                small.world.colliders().add(new Collider(Shape.PLANE, new Transform(), 0.6f));
                float[] x = small.run(90);
                double top = IntStream.range(0, x.length / 3)
                        .mapToDouble(v -> x[3 * v + 1])
                        .max()
                        .orElseThrow();
                float base = large.centreOfMass(Transform.IDENTITY, new Vector3f()).y - 0.25f;
                table.add(run.solver(), run.effort(), Table.centimetres(top), Table.centimetres(base));
            }
        }
        return table;
    }

    /** Returns when every vertex is first near its place in the body's best pose. */
    private static String recover(Specimen body) {
        float size = body.rest[body.rest.length - 3];
        for (int step = 1; step <= PATIENCE; step++) {
            body.run(1);
            float[] x = body.body.positions(body.body.pose(new Transform()), new float[body.rest.length]);
            if (IntStream.range(0, x.length).allMatch(i -> Math.abs(x[i] - body.rest[i]) < 0.02f * size)) {
                return String.format(Locale.ROOT, "%.2f s", step * World.STEP);
            }
        }
        return "not in " + PATIENCE / 60 + " s";
    }

    private record Run(Scheme scheme, int substeps, int iterations) {
        Settings settings() {
            return Settings.DEFAULT.withEffort(substeps, iterations);
        }

        Specimen of(TetMesh tets) {
            Specimen body = new Specimen(tets, 2e5f, 0.3f, scheme, settings());
            body.world.setGravity(Vector3f.ZERO);
            return body;
        }

        String solver() {
            return scheme == Scheme.DECOUPLED_XPBD ? "XPBD, single constraints" : scheme.name();
        }

        String effort() {
            return substeps + " x " + iterations;
        }
    }
}
