package org.vbdjme.sim;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Transform;
import org.junit.jupiter.api.Test;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.mesh.RestBody;
import org.vbdjme.mesh.TetMesh;

class FoldingTest {
    private final TetMesh bar = Blocks.of(6, 1, 1, 0.1f);
    private final SolidBody body = new SolidBody(
            Blocks.solidOf(bar), new Material(1e5f, 0.3f, 1000, 0, 0, false), Settings.DEFAULT.schedule());
    private final Folding folding = new Folding((RestBody) body.rest, (PackedSolid) body.packed, body.motion, false);

    @Test
    void aBodyThatStaysBentTouchesItselfAgainSoonAfterATangle() {
        stretch(3, 1);
        assertTrue(folding.mayTouch());

        stretch(-3, 1);
        assertFalse(folding.mayTouch(), "inside out");
        stretch(3, 10);
        assertFalse(folding.mayTouch(), "only just untangled");
        stretch(3, 30);
        assertTrue(folding.mayTouch());
    }

    private void stretch(float factor, int steps) {
        float[] positions = bar.getPositions();
        for (int at = 0; at < positions.length; at += 3) {
            positions[at] *= factor;
        }
        body.setPositions(Transform.IDENTITY, positions);
        body.packed.conditions.placed = false;
        for (int step = 0; step < steps; step++) {
            folding.observe();
        }
    }
}
