package org.vbdjme.benchmark.cost;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import java.util.List;
import org.vbdjme.Backend;
import org.vbdjme.ColliderShape;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.benchmark.Jit;
import org.vbdjme.benchmark.Pile;
import org.vbdjme.benchmark.Report;
import org.vbdjme.benchmark.race.Engine;

/** What contact costs: large piles beside small, sleeping beside moving, cloth on itself, and a mesh beside a plane. */
public final class Contacts {
    private static final int ROUNDS = 2;
    private static final int MOVING_FRAMES = 120;
    /** Vertices along a side of a level of 200,000 triangles. */
    private static final int LEVEL_SIDE = 318;

    private Contacts() {}

    public static void report(List<Backend> backends, Report report) {
        report.heading("Contact");
        report.table("Back end", "Measure", "ms a frame", "Beside", "ms a frame", "Ratio");
        for (Backend backend : backends) {
            Load.pile(10).warm(backend);

            double[] large = pile(backend, 100, true);
            double hundred = large[0], asleep = large[1], ten = Double.MAX_VALUE, plane = ten, level = ten;
            for (int round = 0; round < ROUNDS; round++) {
                ten = Math.min(ten, pile(backend, 10, false)[0]);
                hundred = round == 0 ? hundred : Math.min(hundred, pile(backend, 100, false)[0]);
                plane = Math.min(plane, ground(backend, ColliderShape.PLANE));
                level = Math.min(level, ground(backend, ColliderShape.MESH));
            }
            Engine engine = Engine.of(backend);
            report.row(engine, "A pile of 100", hundred, "one of 10", ten, hundred / ten);
            report.row(engine, "That pile asleep", asleep, "awake", hundred, asleep / hundred);
            double apart = cloth(backend, false), touching = cloth(backend, true);
            report.row(
                    engine,
                    "A cloth of 48 x 48 that meets itself",
                    touching,
                    "one that does not",
                    apart,
                    touching / apart);
            report.row(engine, "Four jellies on 200,000 triangles", level, "on a plane", plane, level / plane);
        }
    }

    /** Returns the milliseconds of a frame while it falls and settles and, if it is waited for, once it sleeps. */
    private static double[] pile(Backend backend, int count, boolean wait) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Pile.add(game, count);
            game.run(2);
            Jit.settle();
            double moving = Load.millisPerFrame(game, MOVING_FRAMES);
            for (int frame = 0; wait && frame < 3600 && game.physics.getStats().getAwakeBodies() > 0; frame++) {
                game.run(1);
            }
            return new double[] {
                moving,
                game.physics.getStats().getAwakeBodies() == 0 ? Load.millisPerFrame(game, MOVING_FRAMES) : Double.NaN
            };
        }
    }

    /** A default cloth falls on a sphere, and folds about it. */
    private static double cloth(Backend backend, boolean selfCollision) {
        double least = Double.MAX_VALUE;
        for (int round = 0; round < 2 * ROUNDS; round++) {
            try (HeadlessGame game = new HeadlessGame(backend)) {
                game.add(new Geometry("sphere", new Sphere(32, 32, 0.5f)), new VbdColliderControl())
                        .setShape(ColliderShape.SPHERE);
                game.add(new Geometry("cloth", Curtain.grid(48, 2)).move(-1, 0.6f, -1), new VbdClothControl())
                        .setSelfCollision(selfCollision);
                game.run(2);
                Jit.settle();
                least = Math.min(least, Load.millisPerFrame(game, MOVING_FRAMES));
            }
        }
        return least;
    }

    /** Default jellies land, slide and tumble. */
    private static double ground(Backend backend, ColliderShape shape) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Geometry level = new Geometry("level", Curtain.grid(shape == ColliderShape.PLANE ? 2 : LEVEL_SIDE, 100));
            game.add(level.move(-50, 0, -50), new VbdColliderControl()).setShape(shape);
            for (int i = 0; i < 4; i++) {
                Geometry jelly =
                        new Geometry("jelly", i % 2 == 0 ? new Box(0.25f, 0.25f, 0.25f) : new Sphere(16, 16, 0.25f));
                game.add(jelly.move(0, 0.5f, 2 * i), new VbdSoftBodyControl()).setVelocity(new Vector3f(4, 0, 0));
            }
            game.run(2);
            Jit.settle();
            return Load.millisPerFrame(game, MOVING_FRAMES);
        }
    }
}
