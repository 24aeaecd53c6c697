package org.vbdjme.benchmark.race;

import java.util.List;
import java.util.stream.Stream;
import org.vbdjme.benchmark.Report;

/**
 * A rung of an engine's ladder, written as in {@code 20x2+tethers@0.5}.
 *
 * @param substeps a frame
 * @param iterations a substep
 * @param features what a peer turns on
 * @param stiffness a peer's own measure of its springs, or 0 where there are none to fit
 */
record Setting(int substeps, int iterations, List<String> features, float stiffness) {
    /** Reads rungs that are parted by spaces. */
    static List<Setting> ladder(String text) {
        return Stream.of(text.trim().split("\\s+")).map(Setting::parse).toList();
    }

    private static Setting parse(String text) {
        String[] fitted = text.split("@");
        List<String> parts = List.of(fitted[0].split("\\+"));
        String[] counts = parts.get(0).split("x");
        return new Setting(
                Integer.parseInt(counts[0]),
                Integer.parseInt(counts[1]),
                parts.subList(1, parts.size()),
                fitted.length > 1 ? Float.parseFloat(fitted[1]) : 0);
    }

    boolean has(String feature) {
        return features.contains(feature);
    }

    /** Returns this with another stiffness, rounded as it is written. */
    Setting with(double another) {
        return new Setting(substeps, iterations, features, Float.parseFloat(Report.plain(another)));
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(substeps + "x" + iterations);
        features.forEach(feature -> text.append('+').append(feature));
        return text + (stiffness > 0 ? "@" + Report.plain(stiffness) : "");
    }
}
