package org.vbdjme.benchmark.race;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vbdjme.benchmark.Options;
import org.vbdjme.benchmark.Report;

/** This library beside Minie and Jolt, each at its cheapest accurate setting. */
public final class Races {
    private Races() {}

    /** Reports the scenes that are asked for, and writes every trial to ladders.md and error-against-time.png. */
    public static void run(Options options, Report report) throws IOException {
        Map<String, Supplier<Scene>> scenes = new LinkedHashMap<>();
        scenes.put("beams", BeamsScene::new);
        scenes.put("curtains", CurtainsScene::new);
        scenes.put("drape", DrapeScene::new);
        scenes.put("pile", PileScene::new);
        scenes.put("chain", ChainScene::new);
        boolean hasArmadillo = Files.isRegularFile(options.armadillo());
        if (hasArmadillo) {
            scenes.put("armadillo", () -> new ArmadilloScene(options.armadillo()));
        }
        scenes.keySet().removeIf(name -> !options.wants(name));

        List<Engine> engines = Stream.of(Engine.values()).filter(options::wants).toList();
        List<Race> races = new ArrayList<>();
        Report ladders = new Report(options.out().resolve("ladders.md"), false);
        for (Supplier<Scene> scene : scenes.values()) {
            Race race = new Race(scene.get(), engines, options.fit());
            race.report(report);
            race.reportLadders(ladders);
            races.add(race);
        }
        if (options.wants("armadillo") && !hasArmadillo) {
            report.heading(ArmadilloScene.TITLE);
            report.paragraph("Not run: there is no " + options.armadillo() + ". Name the file with `--armadillo=`.");
        }
        if (!races.isEmpty()) {
            ladders.finish();
            Plot.write(races, options.out().resolve("error-against-time.png"));
        }
    }
}
