package org.vbdjme.benchmark.race;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vbdjme.VbdAppState;
import org.vbdjme.benchmark.Jit;
import org.vbdjme.benchmark.Report;

/** One scene's trials. Each engine climbs its ladder, and then their best rungs are timed again in turn. */
final class Race {
    private static final int FINAL_ROUNDS = 4;
    /** Rounds and rungs that would take longer than this, in milliseconds, are left out. */
    private static final double PATIENCE = 5000;
    /** In each round a quick trial is repeated for this long, in frames. The JIT takes thousands to finish. */
    private static final double TURN_MILLIS = 1500;

    private static final Setting DEFAULT =
            new Setting(new VbdAppState().getSubsteps(), new VbdAppState().getIterations(), List.of(), 0);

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

    /** Returns an engine's time at its cheapest accurate setting, which is infinite if it has none. */
    double millis(Engine engine) {
        return best(engine).isAccurate() ? best(engine).millis() : Double.POSITIVE_INFINITY;
    }

    /** Notes the most that a back end's time may be over that of the faster peer that is accurate. */
    void noteAgainstPeers(double limit, Engine ours, Report report) {
        Optional<Engine> rival = trials.keySet().stream()
                .filter(engine -> engine.isPeer() && best(engine).isAccurate())
                .min(Comparator.comparingDouble(this::millis));
        String what =
                scene.title() + ": time over " + rival.map(Engine::toString).orElse("a peer") + "'s";
        report.atMost(limit, what, ours, millis(ours) / rival.map(this::millis).orElse(Double.NaN));
    }

    private void climb(Engine engine, boolean fit) {
        List<Setting> ladder = engine.ladder(scene);
        if (fit && engine.isPeer()) {
            ladder = ladder.stream().map(rung -> Fit.of(scene, engine, rung)).toList();
            System.err.println(engine.key(scene) + " = " + join(ladder, " "));
        }
        trials.put(engine, new ArrayList<>());
        if (engine.isPeer()) {
            ladder.forEach(rung -> run(engine, rung));
        } else {
            climbOurs(engine, ladder);
        }
    }

    /** Our ladder is not made for the scene, so it is left one rung after the first that is accurate. */
    private void climbOurs(Engine engine, List<Setting> ladder) {
        Jit.warm(() -> Trial.run(scene, engine, ladder.get(1), false));
        boolean reached = false;
        for (Setting rung : ladder) {
            Trial trial = run(engine, rung);
            if (reached || isSlow(trial)) {
                break;
            }
            reached = trial.isAccurate();
        }
        if (trials.get(engine).stream().noneMatch(Race::isDefault)) {
            run(engine, DEFAULT);
        }
    }

    private Trial run(Engine engine, Setting setting) {
        Trial trial = Trial.run(scene, engine, setting, true);
        trials.get(engine).add(trial);
        return trial;
    }

    /** Repeats the best and, in case it was unlucky, the lowest rung that is accurate. */
    private void timeAgain(Engine engine) {
        List<Trial> all = trials.get(engine);
        Trial best = best(engine);
        Trial lowest = all.stream().filter(Trial::isAccurate).findFirst().orElse(best);
        all.replaceAll(trial -> (trial == best || trial == lowest) && !isSlow(trial) ? retimed(trial) : trial);
    }

    private Trial retimed(Trial trial) {
        Trial quickest = trial;
        for (double spent = 0; spent < TURN_MILLIS; spent += quickest.millis() * scene.frames()) {
            quickest = quickest.retimed(scene);
        }
        return quickest;
    }

    private boolean isSlow(Trial trial) {
        return trial.millis() * scene.frames() > PATIENCE;
    }

    private static boolean isDefault(Trial trial) {
        return !trial.engine().isPeer() && trial.setting().equals(DEFAULT);
    }

    void report(Report report) {
        startTable(report);
        for (Engine engine : trials.keySet()) {
            Trial best = best(engine);
            row(report, best, best.isAccurate() ? "yes" : "**no**: " + scene.shortcoming(engine));
            trials.get(engine).stream()
                    .filter(trial -> isDefault(trial) && trial != best)
                    .forEach(trial -> row(report, trial, trial.isAccurate() ? "yes" : "no"));
        }
        absences.forEach((engine, why) -> report.row(engine, "not run: " + why, "-", "-", "-", "-"));
        trials.keySet().stream()
                .filter(engine -> !engine.isPeer())
                .forEach(ours -> scene.noteTargets(this, ours, report));
    }

    /** Lists every trial. */
    void reportLadders(Report report) {
        startTable(report);
        trials.values().forEach(all -> all.forEach(trial -> row(report, trial, trial.isAccurate() ? "yes" : "no")));
    }

    private void startTable(Report report) {
        report.heading(scene.title());
        report.table("Engine", "Setting", "ms a frame", "CPU ms", "Error", "Accurate");
    }

    private static void row(Report report, Trial trial, String verdict) {
        String setting = "`" + trial.setting() + "`" + (isDefault(trial) ? ", the default" : "");
        report.row(trial.engine(), setting, trial.millis(), trial.cpuMillis(), join(trial.misses(), ", "), verdict);
    }

    private static String join(List<?> parts, String between) {
        return parts.stream().map(Object::toString).collect(Collectors.joining(between));
    }
}
