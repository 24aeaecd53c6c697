package org.vbdjme.benchmark.race;

import java.util.List;
import java.util.function.Supplier;
import org.vbdjme.benchmark.HeavyChain;

/** Fifty links, the last a thousand times as heavy, must keep their length through a whole swing. */
final class ChainScene implements Scene {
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
        return List.of(stage.add(HeavyChain.STANDARD));
    }

    @Override
    public List<Miss> judge(List<List<float[]>> views) {
        double worst = views.get(0).stream()
                .mapToDouble(HeavyChain.STANDARD::stretch)
                .max()
                .orElseThrow();
        return List.of(Miss.share("stretch", worst, 0.01));
    }

    @Override
    public double target(Engine ours) {
        return Double.NaN;
    }
}
