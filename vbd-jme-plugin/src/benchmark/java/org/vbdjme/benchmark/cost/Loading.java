package org.vbdjme.benchmark.cost;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.StreamAssetInfo;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Quad;
import java.io.ByteArrayInputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vbdjme.Backend;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdControl;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.VbdTags;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.benchmark.Jit;
import org.vbdjme.benchmark.Report;
import org.vbdjme.io.TetLoaders;
import org.vbdjme.mesh.Mesher;
import org.vbdjme.mesh.Surface;
import org.vbdjme.mesh.TetMesh;

/** The CPU time of reading files and of building bodies, at a usual size and at about ten times that. */
public final class Loading {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** Sorting and cache misses cost a little more for each item of a larger input. Quadratic work would give 10. */
    private static final double MOST_GROWTH = 2;

    /** The first tries of a large input may be charged for the pages by which the heap grows. */
    private static final int TRIES = 4;

    /** An input of so many items, and what returns the nanoseconds of CPU that one go at it takes. */
    private record Trial(int items, LongSupplier nanos) {}

    private record Job(String name, String items, int usualSize, int largeSize, IntFunction<Trial> trial) {}

    private static final List<Job> JOBS = List.of(
            new Job("Read TetGen", "tets", 22, 48, cells -> reading("a.node", cells)),
            new Job("Read Gmsh", "tets", 22, 48, cells -> reading("a.msh", cells)),
            new Job("Read MEDIT", "tets", 22, 48, cells -> reading("a.mesh", cells)),
            new Job("Read VTK", "tets", 22, 48, cells -> reading("a.vtk", cells)),
            new Job("Read tags", "bodies", 200, 2000, Loading::tags),
            new Job("Soft body of a model", "triangles", 112, 354, side -> ofRing(side, VbdSoftBodyControl::new)),
            new Job("Soft body of a cube", "tets", 12, 26, Loading::meshedCube),
            new Job("Soft body of given tets", "tets", 16, 35, Loading::givenTets),
            new Job("Cloth of a model", "triangles", 112, 354, side -> ofRing(side, VbdClothControl::new)),
            new Job("Cloth of a square", "cells", 64, 202, Loading::refinedSquare),
            new Job("Rope", "segments", 500, 5000, Loading::rope),
            new Job("Chain", "links", 100, 1000, Loading::chain),
            new Job(
                    "Rigid body of a model",
                    "triangles",
                    71,
                    224,
                    side -> ofRing(side, () -> new VbdRigidBodyControl(1))),
            new Job("Collider of a model", "triangles", 112, 354, side -> ofRing(side, VbdColliderControl::new)),
            new Job("Collider of terrain", "triangles", 162, 512, Loading::terrain));

    private Loading() {}

    public static void report(Report report) {
        report.heading("Loading and building");
        report.table("Job", "Of", "Usual", "CPU ms", "Large", "CPU ms", "Cost of each, large / usual");
        double worst = 0;
        for (Job job : JOBS) {
            Trial usual = job.trial.apply(job.usualSize), large = job.trial.apply(job.largeSize);
            Jit.warm(usual.nanos::getAsLong);
            double usualMillis = leastMillis(usual), largeMillis = leastMillis(large);
            double growth = largeMillis / large.items / (usualMillis / usual.items);
            report.row(job.name, job.items, usual.items, usualMillis, large.items, largeMillis, growth);
            worst = Math.max(worst, growth);
        }
        report.atMost(MOST_GROWTH, "Loading: worst cost of each item, large / usual", "both", worst);
    }

    private static double leastMillis(Trial trial) {
        return (double) IntStream.range(0, TRIES)
                        .mapToLong(i -> trial.nanos.getAsLong())
                        .min()
                        .orElseThrow()
                / 1e6;
    }

    /** Sums all the Java threads, which leaves out the collector and the compiler. */
    private static long cpuNanosOf(Runnable work) {
        long before = cpuNanos();
        work.run();
        return cpuNanos() - before;
    }

    private static long cpuNanos() {
        return Arrays.stream(THREADS.getAllThreadIds())
                .map(id -> Math.max(0, THREADS.getThreadCpuTime(id)))
                .sum();
    }

    private static Trial reading(String name, int cells) {
        TetMesh mesh = tetsOfCube(cells);
        Map<String, byte[]> files = TetTexts.of(mesh);
        AssetManager assets = new DesktopAssetManager() {
            @Override
            public AssetInfo locateAsset(AssetKey<?> key) {
                return new StreamAssetInfo(this, key, new ByteArrayInputStream(files.get(key.getName())));
            }
        };
        TetLoaders.register(assets);
        return new Trial(
                mesh.getTetCount(),
                () -> cpuNanosOf(() ->
                        assets.loadAssetFromStream(new AssetKey<>(name), new ByteArrayInputStream(files.get(name)))));
    }

    private static Trial tags(int bodies) {
        return new Trial(bodies, () -> {
            Node level = new Node("level");
            for (int i = 0; i < bodies; i++) {
                Spatial flag = new Geometry("flag", new Quad(1, 1));
                Map.of("vbd", "cloth", "vbd.drag", "0,8", "vbd.pin", "pole " + i)
                        .forEach(flag::setUserData);
                level.attachChild(flag);
                level.attachChild(new Node("pole " + i));
            }
            return cpuNanosOf(() -> VbdTags.toControls(level));
        });
    }

    private static Trial meshedCube(int cells) {
        return building(5 * cells * cells * cells, game -> game.add(cube(), new VbdSoftBodyControl())
                .setResolution(cells));
    }

    private static Trial givenTets(int cells) {
        TetMesh tets = tetsOfCube(cells);
        Mesh surface = VbdSoftBodyControl.surfaceOf(tets);
        return building(tets.getTetCount(), game -> game.add(new Geometry("tets", surface), new VbdSoftBodyControl())
                .setTetMesh(tets));
    }

    private static Trial refinedSquare(int cells) {
        return building(cells * cells, game -> game.add(new Geometry("square", new Quad(1, 1)), new VbdClothControl())
                .setResolution(cells));
    }

    private static Trial rope(int segments) {
        return building(segments, game -> game.add(cube(), new VbdRopeControl()).setSegments(segments));
    }

    private static Trial chain(int links) {
        Geometry link = new Geometry("link", new Box(0.05f, 0.01f, 0.01f));
        return building(links, game -> game.getRootNode()
                .attachChild(VbdChainControl.lay(link, Vector3f.ZERO, new Vector3f(0.1f * links, 0, 0))
                        .getSpatial()));
    }

    private static Trial ofRing(int side, Supplier<VbdControl> control) {
        return ofMesh(
                grid(side, (u, v) -> {
                    double around = 2 * Math.PI * u, across = 2 * Math.PI * v, radius = 0.4 + 0.2 * Math.cos(across);
                    return new double[] {radius * Math.cos(around), 0.2 * Math.sin(across), radius * Math.sin(around)};
                }),
                control);
    }

    private static Trial terrain(int side) {
        return ofMesh(
                grid(side, (u, v) -> new double[] {500 * u, 10 * Math.sin(20 * u) * Math.cos(17 * v), 500 * v}),
                VbdColliderControl::new);
    }

    private static Trial ofMesh(Mesh mesh, Supplier<VbdControl> control) {
        // Bodies that share a mesh share what is fitted to it, but only within one game.
        return building(mesh.getTriangleCount(), game -> game.add(new Geometry("model", mesh), control.get()));
    }

    /** Times the frames in which a body comes alive. They have no length, so no step is taken. */
    private static Trial building(int items, Consumer<HeadlessGame> add) {
        return new Trial(items, () -> {
            try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
                game.run(1);
                long nanos = cpuNanosOf(() -> {
                    add.accept(game);
                    game.frame(0, () -> {});
                    game.frame(0, () -> {});
                });
                VbdControl body = game.getRootNode().getChild(0).getControl(VbdControl.class);
                if (!body.isReady()) {
                    throw new IllegalStateException("it was not built: " + body.getFailure());
                }
                return nanos;
            }
        });
    }

    private static Geometry cube() {
        return new Geometry("cube", new Box(0.37f, 0.37f, 0.37f));
    }

    private static TetMesh tetsOfCube(int cells) {
        Mesh box = cube().getMesh();
        float[] positions = new float[3 * box.getVertexCount()];
        box.getFloatBuffer(VertexBuffer.Type.Position).get(0, positions);
        int[] triangles = IntStream.range(0, 3 * box.getTriangleCount())
                .map(box.getIndexBuffer()::get)
                .toArray();
        return Mesher.generate(new Surface(positions, triangles), cells).mesh();
    }

    private interface Patch {
        double[] at(double u, double v);
    }

    /** Returns a patch as so many cells a side. jME's own shapes stop at 65,536 vertices. */
    private static Mesh grid(int side, Patch patch) {
        float[] positions = new float[3 * (side + 1) * (side + 1)];
        for (int v = 0; v < positions.length / 3; v++) {
            int row = v / (side + 1);
            double[] point = patch.at((double) (v % (side + 1)) / side, (double) row / side);
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * v + axis] = (float) point[axis];
            }
        }
        int[] triangles = IntStream.range(0, side * side)
                .map(cell -> cell + cell / side)
                .flatMap(a -> IntStream.of(a, a + side + 1, a + 1, a + 1, a + side + 1, a + side + 2))
                .toArray();
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
        mesh.setBuffer(VertexBuffer.Type.Index, 3, triangles);
        mesh.updateBound();
        return mesh;
    }
}
