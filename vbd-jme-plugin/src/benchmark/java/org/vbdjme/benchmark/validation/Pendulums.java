package org.vbdjme.benchmark.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.benchmark.NeoHookean;
import org.vbdjme.benchmark.Newton;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.sim.Behaviour.Scheme;
import org.vbdjme.sim.World;

/** An elastic pendulum under plain sweeps, from each of the four first guesses. */
final class Pendulums {
    private static final TetMesh ROD = Blocks.of(10, 1, 1, 0.1f);

    private static final int FRAMES = 45, SWEEPS = 20;

    private Pendulums() {}

    static Table swing(Path plot) {
        Table table = new Table("Rod", "First guess", "The tip from Newton's, RMS", "Most stretch beyond Newton's");
        swing("Soft", 1e5f, table)
                .write(plot, new NumberAxis("Seconds"), new NumberAxis("The tip's height, in metres"));
        swing("Stiff", 3e6f, table);
        return table;
    }

    private static Curves swing(String kind, float young, Table table) {
        float[] rest = ROD.getPositions();
        IntPredicate hinge = v -> rest[3 * v] == 0 && rest[3 * v + 1] == 0;
        NeoHookean textbook = new NeoHookean(ROD, young, Specimen.POISSON, Specimen.DENSITY);
        List<double[]> truth = path(textbook, hinge, textbook.rest, World.STEP, FRAMES);
        Map<String, Scheme> starts = new LinkedHashMap<>();
        starts.put("The last position", Scheme.VBD_FROM_STANDING);
        starts.put("Inertia", Scheme.VBD_FROM_COASTING);
        starts.put("Inertia and gravity", Scheme.VBD_FROM_FALLING);
        starts.put("Adaptive", Scheme.VBD);
        int tip = rest.length - 12;
        Curves curves = new Curves();
        IntStream.range(0, FRAMES)
                .forEach(frame -> curves.add("Newton", (frame + 1) * World.STEP, truth.get(frame)[tip + 1]));

        starts.forEach((name, scheme) -> {
            try (Specimen rod = new Specimen(ROD, young, 0, scheme, Specimen.euler(1, SWEEPS, false))) {
                rod.pin(hinge);
                double squares = 0, stretch = 0;
                for (int frame = 0; frame < FRAMES; frame++) {
                    float[] x = rod.run(1);
                    double[] exact = truth.get(frame);
                    curves.add(name, (frame + 1) * World.STEP, x[tip + 1]);
                    squares += Math.pow(Math.hypot(x[tip] - exact[tip], x[tip + 1] - exact[tip + 1]), 2);
                    stretch =
                            Math.max(stretch, Math.hypot(x[tip], x[tip + 1]) - Math.hypot(exact[tip], exact[tip + 1]));
                }
                table.add(kind, name, Table.centimetres(Math.sqrt(squares / FRAMES)), Table.centimetres(stretch));
            }
        });
        return curves;
    }

    /** Returns the positions after each of some steps of implicit Euler from rest. */
    static List<double[]> path(NeoHookean solid, IntPredicate pinned, double[] start, double seconds, int steps) {
        List<double[]> path = new ArrayList<>(List.of(start, start));
        for (int step = 0; step < steps; step++) {
            double[] before = path.get(step), now = path.get(step + 1), coasted = new double[start.length];
            Arrays.setAll(coasted, i -> 2 * now[i] - before[i]);
            path.add(new Newton(solid, pinned, seconds, coasted).solve());
        }
        return path.subList(2, path.size());
    }
}
