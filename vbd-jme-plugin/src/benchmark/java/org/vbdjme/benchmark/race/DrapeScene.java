package org.vbdjme.benchmark.race;

import com.jme3.bounding.BoundingSphere;
import com.jme3.math.Vector3f;
import java.util.List;
import java.util.function.Supplier;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.benchmark.Points;
import org.vbdjme.benchmark.Report;

/** A curtain's sheet falls on a sphere. It must stay out of it, stay on it, and not stretch. */
final class DrapeScene implements Scene {
    private static final float RADIUS = 0.5f, DROP = 0.1f;
    /** Solved to convergence, this cloth stretches by 1.5%. */
    private static final double MOST_STRETCH = 0.02;

    private final Cloth cloth = new Cloth(Curtain.STANDARD, new Vector3f(-1, RADIUS + DROP, -1), false);

    @Override
    public String name() {
        return "drape";
    }

    @Override
    public String title() {
        return "Cloth on a sphere";
    }

    @Override
    public List<Supplier<float[]>> build(Stage stage) {
        stage.add(new BoundingSphere(RADIUS, new Vector3f()));
        return List.of(stage.add(cloth));
    }

    @Override
    public List<Miss> judge(List<List<float[]>> views) {
        int[] triangles = cloth.triangles();
        int count = cloth.sheet().count(), middle = count / 2 * (count + 1);
        double depth = 0, slip = 0;
        for (float[] x : views.get(0)) {
            for (int at = 0; at < triangles.length; at += 3) {
                depth = Math.max(depth, RADIUS - Overlap.distance(new Vector3f(), x, triangles, at));
            }
            slip = Math.max(
                    slip, Points.mean(x, middle, middle - count - 1).setY(0).length());
        }
        return List.of(
                Miss.metres("depth", depth, 0.005),
                Miss.metres("slip", slip, 0.1),
                cloth.stretch(views.get(0), MOST_STRETCH));
    }

    @Override
    public void noteTargets(Race race, Engine ours, Report report) {
        race.noteAgainstPeers(ours == Engine.OPENCL ? 1 : 2, ours, report);
    }
}
