package org.vbdjme.benchmark.race;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.benchmark.Pile;
import org.vbdjme.benchmark.Points;
import org.vbdjme.benchmark.Report;
import org.vbdjme.mesh.TetMesh;

/** A {@link Pile} of fifty. Once they have landed, none may be in another or in the bin, or be crushed. */
final class PileScene implements Scene {
    private static final int COUNT = 50, CELLS = 3;
    private static final int FRAMES_BETWEEN_LOOKS = 15;

    private final List<BoundingBox> walls = Pile.walls(COUNT);
    private final List<Solid> jellies;
    private final int[] triangles, surface;

    PileScene() {
        TetMesh block = Blocks.of(CELLS, CELLS, CELLS, 2 * Pile.HALF_SIDE / CELLS);
        Transform centring = new Transform(Vector3f.UNIT_XYZ.mult(-Pile.HALF_SIDE));
        TetMesh cube = new TetMesh(Points.posed(block.getPositions(), centring), block.getTets());
        jellies = Pile.poses(COUNT).stream()
                .map(pose -> new Solid(cube, pose, 1e5f, 0.4f, 0.3f, null))
                .toList();
        triangles = jellies.get(0).triangles();
        surface = jellies.get(0).surfaceVertices();
    }

    @Override
    public String name() {
        return "pile";
    }

    @Override
    public String title() {
        return "A pile of 50 jellies";
    }

    @Override
    public List<Supplier<float[]>> build(Stage stage) {
        walls.forEach(stage::add);
        return jellies.stream().map(stage::add).toList();
    }

    @Override
    public List<Miss> judge(List<List<float[]>> views) {
        double depth = 0, crush = 0, restVolume = jellies.get(0).tets().getVolume();
        for (int frame = frames() - 1; frame >= frames() / 2; frame -= FRAMES_BETWEEN_LOOKS) {
            List<float[]> bodies = new ArrayList<>();
            for (List<float[]> view : views) {
                bodies.add(view.get(frame));
                crush = Math.max(crush, Math.abs(Overlap.volume(view.get(frame), triangles) / restVolume - 1));
            }
            depth = Math.max(depth, deepest(bodies));
        }
        return List.of(Miss.metres("depth", depth, 0.01), Miss.share("volume", crush, 0.2));
    }

    @Override
    public void noteTargets(Race race, Engine ours, Report report) {
        race.noteAgainstPeers(ours == Engine.OPENCL ? 1 : 2, ours, report);
    }

    @Override
    public String shortcoming(Engine engine) {
        return engine == Engine.JOLT ? "its soft bodies pass through each other" : Scene.super.shortcoming(engine);
    }

    /** Tries each body's surface vertices, and its centre, which finds two that have sunk into the same place. */
    private double deepest(List<float[]> bodies) {
        List<Vector3f> centres =
                bodies.stream().map(x -> Points.mean(x, surface)).toList();
        double[] reaches = IntStream.range(0, COUNT)
                .mapToDouble(body -> IntStream.of(surface)
                        .mapToDouble(v -> Points.get(bodies.get(body), v).distance(centres.get(body)))
                        .max()
                        .orElseThrow())
                .toArray();
        double deepest = 0;
        for (int body = 0; body < COUNT; body++) {
            for (int i = 0; i <= surface.length; i++) {
                Vector3f point = i < surface.length ? Points.get(bodies.get(body), surface[i]) : centres.get(body);
                // The floor is at y = 0, and what has fallen right through it is deeper still.
                deepest = Math.max(deepest, -point.y);
                for (BoundingBox wall : walls) {
                    deepest = Math.max(deepest, Overlap.depth(point, wall));
                }
                for (int other = 0; other < COUNT; other++) {
                    if (other != body && point.distance(centres.get(other)) < reaches[other]) {
                        deepest = Math.max(deepest, Overlap.depth(point, bodies.get(other), triangles));
                    }
                }
            }
        }
        return deepest;
    }
}
