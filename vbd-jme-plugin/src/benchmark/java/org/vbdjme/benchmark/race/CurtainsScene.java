package org.vbdjme.benchmark.race;

import com.jme3.math.Vector3f;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.benchmark.Points;
import org.vbdjme.benchmark.Report;

/** Two {@link Curtain curtains}. */
final class CurtainsScene implements Scene {
    private final Cloth first = new Cloth(Curtain.STANDARD, new Vector3f(), true);
    private final List<Vector3f> truth = Curtain.STANDARD.truePath();

    @Override
    public String name() {
        return "curtains";
    }

    @Override
    public String title() {
        return "Two curtains";
    }

    @Override
    public List<Supplier<float[]>> build(Stage stage) {
        return List.of(stage.add(first));
    }

    @Override
    public void addCopies(Stage stage) {
        stage.add(new Cloth(Curtain.STANDARD, new Vector3f(3, 0, 0), true));
    }

    @Override
    public List<Miss> judge(List<List<float[]>> views) {
        int[] all = IntStream.range(0, first.rest().length / 3).toArray();
        double squares = 0;
        for (int frame = 0; frame < frames(); frame++) {
            squares += Points.mean(views.get(0).get(frame), all).setX(0).distanceSquared(truth.get(frame));
        }
        return List.of(Miss.metres("path", Math.sqrt(squares / frames()), 0.08), first.stretch(views.get(0), 0.01));
    }

    @Override
    public void noteTargets(Race race, Engine ours, Report report) {
        race.noteAgainstPeers(ours == Engine.OPENCL ? 0.5 : 1, ours, report);
    }
}
