package org.vbdjme.game.levels;

import com.jme3.input.KeyInput;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.vbdjme.Elasticity;
import org.vbdjme.Integrator;
import org.vbdjme.Solver;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.game.Keyboard;

/** The solver's settings as rows: Up and Down choose one, and Left and Right change it while the bodies run. */
final class SolverSettings {
    private record Row<T>(String name, List<T> choices, Supplier<T> getter, Consumer<T> setter) {
        void step(int by) {
            int index = choices.indexOf(getter.get()) + by;
            setter.accept(choices.get(Math.max(0, Math.min(choices.size() - 1, index))));
        }

        String value() {
            return getter.get() instanceof Boolean on
                    ? (on ? "on" : "off")
                    : String.valueOf(getter.get()).replace('_', ' ');
        }
    }

    private final List<Row<?>> rows;
    private int chosen;

    SolverSettings(VbdAppState physics, List<VbdSoftBodyControl> bodies) {
        VbdSoftBodyControl first = bodies.get(0);
        rows = List.of(
                new Row<>("Substeps", List.of(1, 2, 3, 5, 10, 20, 30), physics::getSubsteps, physics::setSubsteps),
                new Row<>("Iterations", List.of(1, 2, 4, 8, 16), physics::getIterations, physics::setIterations),
                new Row<>("Integrator", List.of(Integrator.values()), physics::getIntegrator, physics::setIntegrator),
                new Row<>("Coarse step", List.of(false, true), physics::isCoarseStep, physics::setCoarseStep),
                new Row<>("Chebyshev", List.of(0f, 0.5f, 0.75f, 0.9f), physics::getChebyshev, physics::setChebyshev),
                new Row<>(
                        "Solver",
                        List.of(Solver.values()),
                        first::getSolver,
                        solver -> bodies.forEach(body -> body.setSolver(solver))),
                new Row<>(
                        "Elasticity",
                        List.of(Elasticity.values()),
                        first::getElasticity,
                        law -> bodies.forEach(body -> body.setElasticity(law))));
    }

    void obey(Keyboard keyboard) {
        chosen = Math.floorMod(chosen + keyboard.nudge(KeyInput.KEY_DOWN, KeyInput.KEY_UP), rows.size());
        int by = keyboard.nudge(KeyInput.KEY_RIGHT, KeyInput.KEY_LEFT);
        if (by != 0) {
            rows.get(chosen).step(by);
        }
    }

    @Override
    public String toString() {
        return rows.stream()
                .map(row ->
                        row.name + ":  " + (row.equals(rows.get(chosen)) ? "<  " + row.value() + "  >" : row.value()))
                .collect(Collectors.joining("\n"));
    }
}
