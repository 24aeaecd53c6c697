package org.vbdjme.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

/** The budget's judgement, on machines whose times are made up. */
class BudgetTest {
    private static final int CALM = Budget.WINDOW * Budget.PATIENCE;

    private final Budget budget = new Budget();

    BudgetTest() {
        budget.set(Settings.DEFAULT.withEffort(8, 5), 1000);
    }

    @Test
    void itFallsStraightToWhatFitsAndStaysThere() {
        assertEquals(1, run(Budget.WINDOW, costing(70)));
        assertEquals(Settings.DEFAULT.withEffort(5, 2), budget.settings());
        assertEquals(0, run(10 * CALM, costing(70)));
    }

    @Test
    void itNeverGoesBelowTwoOfEachNorAboveWhatWasAsked() {
        run(CALM, costing(10_000));
        assertEquals(Settings.DEFAULT.withEffort(2, 2), budget.settings());
        assertEquals(0, run(CALM - 1, costing(1)));
        assertEquals(1, run(CALM, costing(1)));
        assertEquals(Settings.DEFAULT.withEffort(8, 5), budget.settings());

        budget.set(Settings.DEFAULT.withEffort(1, 1), 1000);
        assertEquals(0, run(CALM, costing(10_000)));
    }

    @Test
    void aFewSlowStepsChangeNothing() {
        for (int round = 0; round < 20; round++) {
            assertEquals(0, run(3, costing(10_000)) + run(10, costing(1)));
        }
    }

    @Test
    void climbsThatKeepFailingAreTriedEverMoreSeldom() {
        ToLongFunction<Settings> cliff = settings -> settings.substeps() > 2 ? 100_000 : 10;
        int changes = run(64 * CALM, cliff);
        assertTrue(changes > 3 && changes <= 13, changes + " changes");
    }

    private static ToLongFunction<Settings> costing(long perSweep) {
        return settings -> perSweep * settings.substeps() * settings.iterations();
    }

    /** Returns the number of changes. All but the kernels takes a tenth of the budget. */
    private int run(int steps, ToLongFunction<Settings> kernels) {
        int changes = 0;
        for (int step = 0; step < steps; step++) {
            changes += budget.observe(new World.Times(25, 25, 25, kernels.applyAsLong(budget.settings()), 25)) ? 1 : 0;
        }
        return changes;
    }
}
