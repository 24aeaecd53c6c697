package org.vbdjme.benchmark.cost;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.Arrays;
import java.util.List;
import org.vbdjme.Backend;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.benchmark.Jit;
import org.vbdjme.benchmark.Report;
import org.vbdjme.benchmark.race.Engine;
import org.vbdjme.mesh.TetMesh;

/** Whether adding or removing one body among 200 causes a hitch. In lockstep, the frame also waits for its meshing. */
public final class Churn {
    private static final TetMesh TETS = Blocks.of(6, 2, 2, 0.1f);
    private static final int BODIES = 200, ROW = 15, ROUNDS = 11;
    /** A change is felt within this many frames. */
    private static final int FRAMES = 3;

    private Churn() {}

    public static void report(List<Backend> backends, Report report) {
        report.heading("One body more or fewer among " + BODIES);
        report.table("Back end", "Steady, ms", "Adding, ms", "Removing, ms");
        backends.forEach(backend -> report(backend, report));

        report.heading("Adding a model of 70,000 triangles, in real time");
        report.table("Model", "Ready in, s", "Longest frame, ms");
        for (String which : List.of("The first", "The next")) {
            Readiness readiness = Readiness.measure();
            report.row(which, readiness.seconds(), readiness.longestFrameMillis());
        }
    }

    private static void report(Backend backend, Report report) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Geometry[] bodies = new Geometry[BODIES];
            Arrays.setAll(bodies, place -> add(game, place));
            Jit.warm(() -> game.run(20));
            double[] steady = new double[ROUNDS], adding = new double[ROUNDS], removing = new double[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                int place = round * BODIES / ROUNDS;
                steady[round] = longestFrame(game);
                bodies[place].removeFromParent();
                removing[round] = longestFrame(game);
                add(game, place);
                adding[round] = longestFrame(game);
            }
            report.row(Engine.of(backend), Load.median(steady), Load.median(adding), Load.median(removing));
            double hitch = Math.max(Load.median(adding), Load.median(removing)) / Load.median(steady);
            report.atMost(1.5, "A frame that adds or removes a body, over a steady one", Engine.of(backend), hitch);
        }
    }

    private static Geometry add(HeadlessGame game, int place) {
        return Load.addBlock(game, TETS, new Vector3f(place % ROW, 0, place / ROW));
    }

    private static double longestFrame(HeadlessGame game) {
        double longest = 0;
        for (int frame = 0; frame < FRAMES; frame++) {
            longest = Math.max(longest, Load.millisPerFrame(game, 1));
        }
        return longest;
    }
}
