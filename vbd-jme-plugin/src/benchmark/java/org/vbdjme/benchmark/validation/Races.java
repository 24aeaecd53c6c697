package org.vbdjme.benchmark.validation;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.vbdjme.Backend;
import org.vbdjme.Solver;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.Beam;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.benchmark.HeadlessGame;

/** The benchmark's beam and a curtain under each method, against their true motion. */
final class Races {
    private Races() {}

    static Table beam() {
        List<Double> truth = Beam.truePath(0.3f);
        Table table = new Table("Substeps x iterations", "VBD", "XPBD, blocks", "XPBD, single constraints");
        for (int[] effort : new int[][] {{5, 2}, {15, 1}, {30, 1}, {30, 2}}) {
            List<String> row = new ArrayList<>(List.of(effort[0] + " x " + effort[1]));
            for (Solver solver : Solver.values()) {
                try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
                    game.physics.setSubsteps(effort[0]);
                    game.physics.setIterations(effort[1]);
                    Geometry beam = Beam.add(game, 0.3f, Vector3f.ZERO);
                    beam.getControl(VbdSoftBodyControl.class).setSolver(solver);
                    row.add(Table.centimetres(Beam.error(game, beam, truth)));
                }
            }
            table.add(row);
        }
        return table;
    }

    static Table curtain() {
        Map<String, BiConsumer<VbdAppState, VbdClothControl>> methods = new LinkedHashMap<>();
        methods.put("Plain sweeps", (physics, cloth) -> {});
        methods.put("Over-relaxed, 1.7", (physics, cloth) -> physics.setOverRelaxation(1.7f));
        methods.put("Chebyshev, 0.95", (physics, cloth) -> physics.setChebyshev(0.95f));
        methods.put("Multiresolution", (physics, cloth) -> cloth.setMultiresolution(true));
        methods.put("Coarse step", (physics, cloth) -> physics.setCoarseStep(true));
        Table table = new Table("Method", "Path, 4 iterations", "Stretch", "Path, 16 iterations", "Stretch");
        Curtain curtain = new Curtain(25, 1, 0.2f, 1000);
        methods.forEach((name, method) -> {
            List<String> row = new ArrayList<>(List.of(name));
            for (int iterations : new int[] {4, 16}) {
                try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
                    game.physics.setCoarseStep(false);
                    game.physics.setIterations(iterations);
                    VbdClothControl cloth = curtain.add(game, Vector3f.ZERO);
                    method.accept(game.physics, cloth);
                    Curtain.Miss miss = curtain.miss(game, cloth);
                    row.addAll(List.of(Table.centimetres(miss.path()), Table.percent(miss.stretch())));
                }
            }
            table.add(row);
        });
        return table;
    }
}
