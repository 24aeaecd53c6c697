package org.vbdjme.benchmark.cost;

import com.jme3.bounding.BoundingSphere;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Torus;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.vbdjme.Backend;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdControl;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.benchmark.Report;
import org.vbdjme.benchmark.race.Engine;

/** Whether memory stays flat while tiny bodies of every kind come, take hold of two that stay, and go. */
public final class Soak {
    public static final int STEPS = 100_000;
    /** In bytes. The JVM's own bookkeeping moves the heap by a few thousand. */
    public static final long HEAP_SLACK = 32_000;

    private static final int KINDS = 6;
    /** A visit is a few frames of one step. Between visits only the crate swings, in frames of four. */
    private static final int VISIT_FRAMES = 5, QUIET_FRAMES = 40;

    /** Of each kind in turn, before the first weighing. By then every list has reached its size. */
    private static final int WARM_ROUNDS = 5;

    /** In bytes. */
    public record Memory(long heap, long direct, long device) {}

    private final HeadlessGame game;
    private final VbdSoftBodyControl jelly;
    private final VbdRigidBodyControl crate;
    private long contacts;

    private Soak(HeadlessGame game) {
        this.game = game;
        game.physics.setSubsteps(1);
        game.physics.setIterations(1);
        game.physics.setCoarseStep(false);
        game.physics.setThreads(1);
        game.physics.addContactListener(contact -> contacts++);
        game.add(new Geometry("floor", new Box(50, 1, 50)).move(0, -1, 0), new VbdColliderControl());
        jelly = addJelly(0);
        jelly.pinVertices(0);
        crate = game.add(box().move(2, 1, 0), new VbdRigidBodyControl(1));
        crate.addBallJoint(null, new Vector3f(0, 0.2f, 0));
        crate.setSleepAllowed(false);
    }

    public static void report(List<Backend> backends, Report report) {
        report.heading(Report.format("Memory gained over %,d steps, with bodies coming and going", STEPS));
        report.table("Back end", "Heap, bytes", "Direct, bytes", "Device, bytes");
        for (Backend backend : backends) {
            Memory gain = gain(backend, STEPS);
            report.row(Engine.of(backend), gain.heap, gain.direct, gain.device);
            report.atMost(HEAP_SLACK, "Bytes of heap gained in the soak", Engine.of(backend), gain.heap);
            report.atMost(0, "Other bytes gained in the soak", Engine.of(backend), Math.max(gain.direct, gain.device));
        }
    }

    /** Returns what is gained over at least some steps. It needs {@code -XX:MarkSweepDeadRatio=0}. */
    public static Memory gain(Backend backend, int steps) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Soak soak = new Soak(game);
            for (int round = 0; round < WARM_ROUNDS; round++) {
                soak.round();
            }
            // The first weighing loads its own classes.
            soak.weigh();
            Memory before = soak.weigh();
            long end = game.physics.getStats().getSteps() + steps;
            while (game.physics.getStats().getSteps() < end) {
                soak.round();
            }
            Memory after = soak.weigh();
            return new Memory(after.heap - before.heap, after.direct - before.direct, after.device - before.device);
        }
    }

    private void round() {
        long heard = contacts;
        for (int kind = 0; kind < KINDS; kind++) {
            VbdControl visitor = addVisitor(kind);
            game.run(VISIT_FRAMES - 2);
            if (visitor instanceof VbdClothControl cloth) {
                cloth.cut(new Plane(Vector3f.UNIT_X, 0.2f));
            }
            game.run(2);
            if (!(visitor.isReady() && jelly.isReady() && crate.isReady())) {
                throw new IllegalStateException("a body is not live in visit " + kind + ": " + visitor.getFailure());
            }
            visitor.getSpatial().removeFromParent();
            game.run(1);
            jelly.putToSleep();
            for (int frame = 0; frame < QUIET_FRAMES; frame++) {
                game.frame(4 * HeadlessGame.FRAME, () -> {});
            }
        }
        if (contacts == heard) {
            throw new IllegalStateException("nothing has touched");
        }
    }

    private VbdControl addVisitor(int kind) {
        Spatial hook = crate.getSpatial();
        switch (kind) {
            case 0 -> {
                VbdSoftBodyControl other = addJelly(0.4f);
                other.glue(new BoundingSphere(0.1f, Vector3f.ZERO), jelly.getSpatial());
                return other;
            }
            case 1 -> {
                Spatial sheet = new Geometry("cloth", Curtain.grid(3, 0.4f)).move(0, 0.45f, 0);
                VbdClothControl cloth = game.add(sheet, new VbdClothControl());
                cloth.pin(new BoundingSphere(0.01f, Vector3f.ZERO), jelly.getSpatial());
                return cloth;
            }
            case 2 -> {
                VbdRopeControl rope = new VbdRopeControl(new Vector3f(2, 0.9f, 0), new Vector3f(2, 0.5f, 0));
                rope.setSegments(2);
                game.add(new Node("rope"), rope).tieStart(hook);
                return rope;
            }
            case 3 -> {
                VbdRigidBodyControl load = game.add(box().move(2, 0.7f, 0), new VbdRigidBodyControl(1));
                load.addDistanceJoint(hook, Vector3f.ZERO, Vector3f.ZERO, 0.3f);
                return load;
            }
            case 4 -> {
                VbdChainControl chain = VbdChainControl.lay(box(), new Vector3f(4, 1, 0), new Vector3f(4.4f, 1, 0));
                game.getRootNode().attachChild(chain.getSpatial());
                return chain;
            }
            default -> {
                Spatial ring = new Geometry("ring", new Torus(4, 3, 0.02f, 0.1f)).move(0.2f, 0.2f, 0.42f);
                return game.add(ring, new VbdColliderControl());
            }
        }
    }

    private VbdSoftBodyControl addJelly(float height) {
        VbdSoftBodyControl body = new VbdSoftBodyControl();
        body.setTetMesh(Blocks.of(1, 1, 1, 0.4f));
        return game.add(
                new Geometry("jelly", VbdSoftBodyControl.surfaceOf(body.getTetMesh())).move(0, height, 0), body);
    }

    private static Spatial box() {
        return new Geometry("box", new Box(0.1f, 0.05f, 0.05f));
    }

    private Memory weigh() {
        // Caches drop what a collection has found dead only when they are next used.
        System.gc();
        round();
        game.frame(0, () -> {});
        // Another thread frees the buffers that a collection has found.
        for (int pass = 0; pass < 4; pass++) {
            LockSupport.parkNanos(100_000_000);
            System.gc();
        }
        long heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
        long direct = ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .mapToLong(BufferPoolMXBean::getTotalCapacity)
                .sum();
        return new Memory(heap, direct, game.physics.getStats().getDeviceBytes());
    }
}
