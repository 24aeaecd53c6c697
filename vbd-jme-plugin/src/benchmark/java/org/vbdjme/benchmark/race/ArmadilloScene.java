package org.vbdjme.benchmark.race;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.bounding.BoundingBox;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.vbdjme.benchmark.NeoHookean;
import org.vbdjme.benchmark.Verlet;
import org.vbdjme.io.TetLoaders;
import org.vbdjme.mesh.TetMesh;

/** The VBD paper's armadillo, 1 m tall and of 62,770 uneven tets, is held by the waist and sags for half a second. */
final class ArmadilloScene implements Scene {
    static final String TITLE = "The armadillo";

    /** With these, keeping the slivers stable adds 0.06% to the mass. */
    private static final int STEPS_PER_FRAME = 128;

    private final Solid solid;
    private final List<double[]> truth;

    ArmadilloScene(Path file) {
        AssetManager assets = new DesktopAssetManager(false);
        assets.registerLocator(file.toAbsolutePath().getParent().toString(), FileLocator.class);
        TetLoaders.register(assets);
        TetMesh tets = (TetMesh) assets.loadAsset(file.getFileName().toString());
        BoundingBox waist = new BoundingBox(new Vector3f(0, -0.05f, 0), 1, 0.05f, 1);
        solid = new Solid(tets, new Transform(), 2e5f, 0.3f, 0, waist);
        NeoHookean energy = solid.energy();
        boolean[] pinned = solid.pinned();
        double[] masses = energy.stableMasses(1.0 / 60 / STEPS_PER_FRAME);
        truth = Verlet.release(
                frames(), STEPS_PER_FRAME, energy.rest, masses, v -> pinned[v], energy::evaluate, double[]::clone);
    }

    @Override
    public String name() {
        return "armadillo";
    }

    @Override
    public String title() {
        return TITLE;
    }

    @Override
    public int frames() {
        return 30;
    }

    @Override
    public List<Supplier<float[]>> build(Stage stage) {
        return List.of(stage.add(solid));
    }

    /** The RMS distance of the surface's vertices from their true places, which are 7 cm from rest. */
    @Override
    public List<Miss> judge(List<List<float[]>> views) {
        int[] surface = solid.surfaceVertices();
        double squares = 0;
        for (int frame = 0; frame < frames(); frame++) {
            float[] found = views.get(0).get(frame);
            double[] expected = truth.get(frame);
            for (int v : surface) {
                for (int i = 3 * v; i < 3 * v + 3; i++) {
                    squares += Math.pow(found[i] - expected[i], 2);
                }
            }
        }
        return List.of(Miss.metres("surface", Math.sqrt(squares / frames() / surface.length), 0.015));
    }
}
