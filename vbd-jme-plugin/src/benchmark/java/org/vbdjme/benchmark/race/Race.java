package org.vbdjme.benchmark.race;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vbdjme.VbdAppState;
import org.vbdjme.benchmark.Report;

/** One scene's trials. Each engine climbs its ladder, and then their best rungs are timed again in turn. */
final class Race {
    private static final int FINAL_ROUNDS = 2;
    /** Rounds and rungs that would take longer than this, in milliseconds, are left out. */
    private static final double PATIENCE = 5000;

    final Scene scene;

    private final Map<Engine, List<Trial>> trials = new EnumMap<>(Engine.class);
    private final Map<Engine, String> absences = new EnumMap<>(Engine.class);

    Race(Scene scene, List<Engine> engines, boolean fit) {
        this.scene = scene;
        for (Engine engine : engines) {
            engine.absence().ifPresentOrElse(why -> absences.put(engine, why), () -> climb(engine, fit));
        }
        // In turn, so that a slow spell of the machine does not fall on one engine alone.
        for (int round = 0; round < FINAL_ROUNDS; round++) {
            trials.keySet().forEach(this::timeAgain);
        }
    }

    Map<Engine, List<Trial>> trials() {
        return trials;
    }

    /** Returns an engine's cheapest accurate trial or, with none, its least wrong. */
    Trial best(Engine engine) {
        List<Trial> all = trials.get(engine);
        return all.stream()
                .filter(Trial::isAccurate)
                .min(Comparator.comparingDouble(Trial::millis))
                .orElseGet(() -> all.stream()
                        .min(Comparator.comparingDouble(Trial::error))
                        .orElseThrow());
    }

    private void climb(Engine engine, boolean fit) {
        List<Setting> ladder = engine.ladder(scene);
        if (fit && engine.isPeer()) {
            ladder = ladder.stream().map(rung -> Fit.of(scene, engine, rung)).toList();
            System.err.println(engine.key(scene) + " = " + join(ladder, " "));
        }
        List<Trial> done = new ArrayList<>();
        trials.put(engine, done);
        if (!engine.isPeer()) {
            // The JIT compiles the scene's code meanwhile.
            Trial.run(scene, engine, ladder.get(1), false);
        }
        for (Setting rung : ladder) {
            Trial trial = Trial.run(scene, engine, rung, true);
            done.add(trial);
            // A peer's ladder is made for the scene. Ours goes on at least to the default, where time allows.
            boolean enough =
                    done.stream().anyMatch(Trial::isAccurate) && done.stream().anyMatch(Race::isDefault);
            if (!engine.isPeer() && (enough || isSlow(trial))) {
                return;
            }
        }
    }

    private void timeAgain(Engine engine) {
        Trial best = best(engine);
        if (!isSlow(best) && (best.isAccurate() || scene instanceof ChainScene)) {
            List<Trial> all = trials.get(engine);
            all.set(all.indexOf(best), best.retimed(Trial.run(scene, engine, best.setting(), true)));
        }
    }

    private boolean isSlow(Trial trial) {
        return trial.millis() * scene.frames() > PATIENCE;
    }

    private static boolean isDefault(Trial trial) {
        VbdAppState fresh = new VbdAppState();
        return !trial.engine().isPeer()
                && trial.setting().substeps() == fresh.getSubsteps()
                && trial.setting().iterations() == fresh.getIterations();
    }

    void report(Report report) {
        report.heading(scene.title());
        report.table("Engine", "Setting", "ms a frame", "CPU ms", "Error", "Accurate");
        for (Engine engine : trials.keySet()) {
            Trial best = best(engine);
            row(report, best, best.isAccurate() ? "yes" : "**at no setting**; this is its best");
            trials.get(engine).stream()
                    .filter(trial -> isDefault(trial) && trial != best)
                    .forEach(trial -> row(report, trial, trial.isAccurate() ? "yes" : "no"));
        }
        absences.forEach((engine, why) -> report.row(engine, "not run: " + why, "-", "-", "-", "-"));
        trials.keySet().stream().filter(engine -> !engine.isPeer()).forEach(ours -> reportTargets(report, ours));
    }

    /** Lists every trial. */
    void reportLadders(Report report) {
        report.heading(scene.title());
        report.table("Engine", "Setting", "ms a frame", "CPU ms", "Error", "Accurate");
        trials.values().forEach(all -> all.forEach(trial -> row(report, trial, trial.isAccurate() ? "yes" : "no")));
    }

    private void reportTargets(Report report, Engine ours) {
        double millis = best(ours).isAccurate() ? best(ours).millis() : Double.POSITIVE_INFINITY;
        if (!Double.isNaN(scene.target(ours))) {
            Optional<Trial> peer = trials.keySet().stream()
                    .filter(Engine::isPeer)
                    .map(this::best)
                    .filter(Trial::isAccurate)
                    .min(Comparator.comparingDouble(Trial::millis));
            String against = peer.map(trial -> trial.engine() + "'s").orElse("an accurate peer's");
            double ratio = millis / peer.map(Trial::millis).orElse(Double.NaN);
            report.atMost(scene.target(ours), scene.title() + ": time over " + against, ours, ratio);
        }
        if (scene instanceof ChainScene && trials.containsKey(Engine.MINIE)) {
            double ratio = millis / best(Engine.MINIE).millis();
            report.atMost(0.2, scene.title() + ": time over that of Minie's best", ours, ratio);
        }
    }

    private static void row(Report report, Trial trial, String verdict) {
        String setting = "`" + trial.setting() + "`" + (isDefault(trial) ? ", the default" : "");
        report.row(trial.engine(), setting, trial.millis(), trial.cpuMillis(), join(trial.misses(), ", "), verdict);
    }

    private static String join(List<?> parts, String between) {
        return parts.stream().map(Object::toString).collect(Collectors.joining(between));
    }
}
