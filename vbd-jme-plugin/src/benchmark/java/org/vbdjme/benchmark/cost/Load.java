package org.vbdjme.benchmark.cost;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.vbdjme.Backend;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.Beam;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.benchmark.HeavyChain;
import org.vbdjme.benchmark.Jit;
import org.vbdjme.benchmark.Pile;
import org.vbdjme.mesh.TetMesh;

/** Something for the solver to do, at default settings. */
record Load(String title, Consumer<HeadlessGame> build) {
    static Load beams(int count) {
        return new Load(count + " beams", game -> {
            for (int i = 0; i < count; i++) {
                Beam.add(game, 0.3f, new Vector3f(0, 0, i));
            }
        });
    }

    static Load curtains(int count, int side) {
        Curtain usual = Curtain.STANDARD, curtain = new Curtain(side, usual.side(), usual.density(), usual.stiffness());
        return new Load(count + (count == 1 ? " curtain of " : " curtains of ") + side + " x " + side, game -> {
            for (int i = 0; i < count; i++) {
                curtain.add(game, new Vector3f(3 * i, 0, 0));
            }
        });
    }

    /** Two cantilevers, 1 m long, of some cells along and across. */
    static Load blocks(int along, int across) {
        TetMesh tets = Blocks.of(along, across, across, 1f / along);
        return new Load("2 beams of " + tets.getVertexCount() + " vertices", game -> {
            for (int i = 0; i < 2; i++) {
                addBlock(game, tets, new Vector3f(0, 0, i));
            }
        });
    }

    static Load chain(int links) {
        HeavyChain usual = HeavyChain.STANDARD;
        return new Load("a chain of " + links, new HeavyChain(links, usual.linkLength(), usual.massRatio())::add);
    }

    static Load pile(int count) {
        return new Load("a pile of " + count, game -> Pile.add(game, count));
    }

    /** Adds an undamped cantilever, which never sleeps. */
    static Geometry addBlock(HeadlessGame game, TetMesh tets, Vector3f at) {
        Geometry block = new Geometry("block", VbdSoftBodyControl.surfaceOf(tets));
        VbdSoftBodyControl control = game.add(block.move(at), new VbdSoftBodyControl());
        control.setTetMesh(tets);
        control.setYoungsModulus(Beam.YOUNGS_MODULUS);
        control.setDamping(0);
        control.pin(new BoundingBox(Vector3f.ZERO, 1e-3f, 1, 1));
        return block;
    }

    /** Runs it in a game of its own, so that the JIT has compiled what it needs. */
    void warm(Backend backend) {
        try (HeadlessGame game = start(backend)) {
            Jit.warm(() -> game.run(60));
        }
    }

    /** Returns a game in which the load has been built and has taken its first steps. */
    HeadlessGame start(Backend backend) {
        HeadlessGame game = new HeadlessGame(backend);
        build.accept(game);
        game.run(3);
        Jit.settle();
        return game;
    }

    /** Returns the median times of two things. They take turns, so that a slow spell of the machine falls on both. */
    static double[] inTurns(int rounds, IntToDoubleFunction millis) {
        double[][] times = new double[2][rounds];
        for (int turn = 0; turn < 2 * rounds; turn++) {
            times[turn % 2][turn / 2] = millis.applyAsDouble(turn % 2);
        }
        return Arrays.stream(times).mapToDouble(Load::median).toArray();
    }

    /** Returns the mean time of some frames that follow a rest, and leaves no step under way. */
    static double millisOfTurn(HeadlessGame game, int frames) {
        Jit.settle();
        game.run(2);
        double millis = millisPerFrame(game, frames);
        game.frame(0, () -> {});
        return millis;
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** Returns the mean time of the next frames. */
    static double millisPerFrame(HeadlessGame game, int frames) {
        long start = System.nanoTime();
        game.run(frames);
        return (System.nanoTime() - start) / 1e6 / frames;
    }
}
