package org.vbdjme.benchmark.race;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.vbdjme.benchmark.Jit;

/**
 * One run of a scene.
 *
 * @param millis the mean time of a frame, but for the first
 * @param cpuMillis the same in processor time, of all threads together
 */
record Trial(Engine engine, Setting setting, double millis, double cpuMillis, List<Miss> misses) {
    /** Runs a scene. Without its copies it is as accurate and quicker, and its time means nothing. */
    static Trial run(Scene scene, Engine engine, Setting setting, boolean copies) {
        return run(scene, engine, setting, copies, true);
    }

    private static Trial run(Scene scene, Engine engine, Setting setting, boolean copies, boolean judged) {
        try (Stage stage = engine.open(setting)) {
            List<Supplier<float[]>> views = scene.build(stage);
            if (copies) {
                scene.addCopies(stage);
            }
            List<List<float[]>> seen = new ArrayList<>();
            views.forEach(view -> seen.add(new ArrayList<>()));
            stage.start();
            if (copies) {
                Jit.settle();
            }
            long nanos = 0, cpuStart = 0;
            for (int frame = 0; frame < scene.frames(); frame++) {
                long start = System.nanoTime();
                stage.step();
                long stepped = System.nanoTime();
                for (int i = 0; judged && i < views.size(); i++) {
                    seen.get(i).add(views.get(i).get());
                }
                if (frame == 0) {
                    cpuStart = Jit.cpuNanos();
                } else {
                    nanos += (stage.overlaps() ? System.nanoTime() : stepped) - start;
                }
            }
            double scale = 1e-6 / (scene.frames() - 1), cpuMillis = scale * (Jit.cpuNanos() - cpuStart);
            return new Trial(engine, setting, scale * nanos, cpuMillis, judged ? scene.judge(seen) : List.of());
        }
    }

    /** Returns the worst of its misses over that miss's limit. */
    double error() {
        return misses.stream().mapToDouble(Miss::ratio).max().orElseThrow();
    }

    boolean isAccurate() {
        return error() <= 1;
    }

    /** Returns this with the times of a repeat, if they are better. Nobody reads the repeat's meshes. */
    Trial retimed(Scene scene) {
        Trial repeat = run(scene, engine, setting, true, false);
        return new Trial(
                engine, setting, Math.min(millis, repeat.millis), Math.min(cpuMillis, repeat.cpuMillis), misses);
    }
}
