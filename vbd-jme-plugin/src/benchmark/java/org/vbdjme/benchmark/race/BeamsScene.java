package org.vbdjme.benchmark.race;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.List;
import java.util.function.Supplier;
import org.vbdjme.benchmark.Beam;
import org.vbdjme.benchmark.Points;
import org.vbdjme.benchmark.Report;

/** Eight {@link Beam beams}. */
final class BeamsScene implements Scene {
    private static final float POISSON = 0.3f;

    private final List<Double> truth = Beam.truePath(POISSON);

    @Override
    public String name() {
        return "beams";
    }

    @Override
    public String title() {
        return "Eight beams";
    }

    @Override
    public List<Supplier<float[]>> build(Stage stage) {
        return List.of(stage.add(beam(0)));
    }

    @Override
    public void addCopies(Stage stage) {
        for (int i = 1; i < 8; i++) {
            stage.add(beam(i));
        }
    }

    @Override
    public List<Miss> judge(List<List<float[]>> views) {
        double squares = 0;
        for (int frame = 0; frame < frames(); frame++) {
            float height = Points.get(views.get(0).get(frame), Beam.TIP_VERTEX).y;
            squares += Math.pow(height - Beam.TIP.y - truth.get(frame), 2);
        }
        return List.of(Miss.metres("tip", Math.sqrt(squares / frames()), 0.015));
    }

    @Override
    public void noteTargets(Race race, Engine ours, Report report) {
        race.noteAgainstPeers(ours == Engine.OPENCL ? 0.5 : 1, ours, report);
    }

    private static Solid beam(float z) {
        return new Solid(
                Beam.TETS, new Transform(new Vector3f(0, 0, z)), Beam.YOUNGS_MODULUS, POISSON, 0, Beam.fixedEnd());
    }
}
