package org.vbdjme.benchmark;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import java.util.List;
import java.util.stream.Stream;
import org.vbdjme.Backend;
import org.vbdjme.ColliderShape;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;

/** What contact costs: large piles beside small, sleeping beside moving, and a level's mesh beside a plane. */
final class Contacts {
    private static final int ROUNDS = 3;
    private static final int MOVING_FRAMES = 120;
    /** Vertices along a side of a level of 200,000 triangles. */
    private static final int LEVEL_SIDE = 318;

    private Contacts() {}

    /** Prints these figures alone. */
    public static void main(String[] arguments) {
        print(Stream.of(arguments).map(Backend::valueOf).toList());
    }

    static void print(List<Backend> backends) {
        Benchmark.print("%nContact, whole frames in lockstep");
        for (Backend backend : backends) {
            double ten = Double.MAX_VALUE, hundred = ten, asleep = ten, plane = ten, level = ten;
            for (int round = 0; round < ROUNDS; round++) {
                ten = Math.min(ten, pile(backend, 10, false)[0]);
                double[] large = pile(backend, 100, round == ROUNDS - 1);
                hundred = Math.min(hundred, large[0]);
                asleep = large[1];
                plane = Math.min(plane, ground(backend, ColliderShape.PLANE));
                level = Math.min(level, ground(backend, ColliderShape.MESH));
            }
            Benchmark.print(
                    "  %-7s pile of 10: %.2f ms; of 100: %.2f ms, %.1f times as much; asleep: %.3f ms, %.1f%% of that",
                    backend, ten, hundred, hundred / ten, asleep, 100 * asleep / hundred);
            Benchmark.print(
                    "  %-7s four jellies on a plane: %.2f ms; on 200,000 triangles: %.2f ms, %.2f times as much",
                    backend, plane, level, level / plane);
        }
    }

    /** Returns the milliseconds of a frame while it falls and settles and, if it is waited for, once it sleeps. */
    private static double[] pile(Backend backend, int count, boolean wait) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Pile.add(game, count);
            game.run(2);
            double moving = millisPerFrame(game);
            for (int frame = 0; wait && frame < 3600 && game.physics.getStats().getAwakeBodies() > 0; frame++) {
                game.run(1);
            }
            return new double[] {
                moving, game.physics.getStats().getAwakeBodies() == 0 ? millisPerFrame(game) : Double.NaN
            };
        }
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
            return millisPerFrame(game);
        }
    }

    private static double millisPerFrame(HeadlessGame game) {
        long start = System.nanoTime();
        game.run(MOVING_FRAMES);
        return (System.nanoTime() - start) / 1e6 / MOVING_FRAMES;
    }
}
