package org.vbdjme.benchmark.validation;

import com.jme3.math.Transform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vbdjme.benchmark.Beam;
import org.vbdjme.benchmark.NeoHookean;
import org.vbdjme.benchmark.Newton;
import org.vbdjme.sim.Behaviour.Scheme;
import org.vbdjme.sim.Settings;
import org.vbdjme.sim.World;

/** One step of a beam that has been stretched, bent and let go, as the iterations grow. */
final class Convergence {
    private static final float[] REST = Beam.TETS.getPositions();
    private static final IntPredicate FIXED = v -> REST[3 * v] == 0;

    /** Below this share, the energy of positions in floats is rounding. */
    private static final double FLOOR = 1e-8;

    private Convergence() {}

    static Table ofDescent(Path plot) {
        Map<String, IntFunction<Specimen>> methods = new LinkedHashMap<>();
        methods.put("Plain sweeps", sweeps -> beam(Scheme.VBD, Specimen.euler(1, sweeps, false)));
        methods.put(
                "Over-relaxed, 1.7", sweeps -> beam(Scheme.VBD, new Settings(1, sweeps, false, false, 0, false, 1.7f)));
        methods.put("Chebyshev, 0.98", sweeps -> beam(Scheme.VBD, new Settings(1, sweeps, false, false, 0.98f, false)));
        methods.put("Coarse step", sweeps -> beam(Scheme.VBD, Specimen.euler(1, sweeps, true)));
        return race(methods, World.STEP, 1, plot);
    }

    /** XPBD needs short steps. A frame of many is compared with as many of Newton's. */
    static Table ofXpbd(Path plot) {
        int substeps = 30;
        Map<String, IntFunction<Specimen>> methods = new LinkedHashMap<>();
        methods.put("VBD", sweeps -> beam(Scheme.VBD, Specimen.euler(substeps, sweeps, true)));
        methods.put(
                "XPBD, single constraints",
                sweeps -> beam(Scheme.DECOUPLED_XPBD, Specimen.euler(substeps, sweeps, false)));
        methods.put("XPBD, blocks", sweeps -> beam(Scheme.XPBD, Specimen.euler(substeps, sweeps, false)));
        return race(methods, World.STEP / substeps, substeps, plot);
    }

    private static Table race(Map<String, IntFunction<Specimen>> methods, double seconds, int steps, Path plot) {
        NeoHookean textbook = new NeoHookean(Beam.TETS, Beam.YOUNGS_MODULUS, Specimen.POISSON, Specimen.DENSITY);
        double[] start = Newton.widen(start()),
                answer = Pendulums.path(textbook, FIXED, start, seconds, steps).get(steps - 1);
        Newton step = new Newton(textbook, FIXED, seconds, start);
        boolean single = steps == 1;
        ToDoubleFunction<double[]> error = x -> single ? step.energy(x) - step.energy(answer) : distance(x, answer);
        List<Integer> counts = single ? List.of(2, 8, 32, 128, 512) : List.of(1, 2, 4, 8, 32);
        Table table =
                new Table(Stream.concat(Stream.of("Iterations"), counts.stream().map(String::valueOf))
                        .toArray(String[]::new));
        Curves curves = new Curves();
        methods.forEach((name, method) -> {
            List<String> row = new ArrayList<>(List.of(name));
            for (int count = counts.get(0); count <= Collections.max(counts); count *= 2) {
                try (Specimen beam = method.apply(count)) {
                    double left = error.applyAsDouble(Newton.widen(beam.run(1))) / error.applyAsDouble(start);
                    curves.add(name, count, Math.max(FLOOR, left));
                    if (counts.contains(count)) {
                        row.add(left < FLOOR ? "rounding" : String.format(Locale.ROOT, "%.1e", left));
                    }
                }
            }
            table.add(row);
        });
        String measure = single ? "Share of the energy above Newton's" : "Share of the distance from Newton's";
        curves.write(plot, Curves.logarithmic("Iterations", 2, "0"), Curves.logarithmic(measure, 10, "0E0"));
        return table;
    }

    private static Specimen beam(Scheme scheme, Settings settings) {
        Specimen beam = new Specimen(Beam.TETS, Beam.YOUNGS_MODULUS, 0, scheme, settings);
        beam.body.setPositions(Transform.IDENTITY, start());
        beam.pin(FIXED);
        return beam;
    }

    private static float[] start() {
        float[] x = REST.clone();
        for (int at = 0; at < x.length; at += 3) {
            x[at + 1] -= 0.3f * x[at] * x[at];
            x[at] *= 1.3f;
        }
        return x;
    }

    private static double distance(double[] a, double[] b) {
        return Math.sqrt(IntStream.range(0, a.length)
                .mapToDouble(i -> Math.pow(a[i] - b[i], 2))
                .sum());
    }
}
