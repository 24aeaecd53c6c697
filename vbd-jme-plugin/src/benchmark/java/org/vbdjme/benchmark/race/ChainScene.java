package org.vbdjme.benchmark.race;

import java.util.List;
import java.util.function.Supplier;
import org.vbdjme.benchmark.HeavyChain;
import org.vbdjme.benchmark.Report;

/** Fifty links, the last a thousand times as heavy, must keep their length through a whole swing. */
final class ChainScene implements Scene {
    private final HeavyChain chain = HeavyChain.STANDARD;

    @Override
    public String name() {
        return "chain";
    }

    @Override
    public String title() {
        return "A chain of 50 links";
    }

    @Override
    public int frames() {
        return 180;
    }

    @Override
    public List<Supplier<float[]>> build(Stage stage) {
        return List.of(stage.add(chain));
    }

    @Override
    public List<Miss> judge(List<List<float[]>> views) {
        double worst = views.get(0).stream().mapToDouble(chain::stretch).max().orElseThrow();
        // A chain that hardly moved would keep its length too. The end of this one falls by its whole length.
        double lowest = views.get(0).stream()
                .mapToDouble(ends -> ends[ends.length - 2])
                .min()
                .orElseThrow();
        double shortfall = Math.max(0, 1 + lowest / chain.links() / chain.linkLength());
        return List.of(Miss.share("stretch", worst, 0.01), Miss.share("shortfall", shortfall, 0.05));
    }

    @Override
    public void noteTargets(Race race, Engine ours, Report report) {
        if (race.trials().containsKey(Engine.MINIE)) {
            double ratio = race.millis(ours) / race.best(Engine.MINIE).millis();
            report.atMost(0.2, title() + ": time over Minie's best", ours, ratio);
        }
    }
}
