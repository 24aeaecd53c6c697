package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import com.jme3.math.Transform;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vbdjme.backend.Schedule;
import org.vbdjme.mesh.Mesher;
import org.vbdjme.mesh.Surface;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.mesh.Tets;
import org.vbdjme.scene.DrawnModel;
import org.vbdjme.sim.Body;

/** A soft body at the default resolution whose tets a test can look at. */
public final class InspectedSoftBody extends VbdSoftBodyControl {
    private record Watched(Recipe recipe, InspectedSoftBody control) implements Recipe {
        @Override
        public int fingerprint() {
            return recipe.fingerprint();
        }

        @Override
        public Callable<Twin> plan(DrawnModel model, Schedule schedule) {
            control.surface = model.surface();
            return recipe.plan(model, schedule);
        }
    }

    private Surface surface;
    private Twin twin;

    /** The body must be asleep, so that the worker leaves it alone. */
    public long invertedTets() {
        TetMesh mesh = Mesher.generate(surface, 0).mesh();
        assertArrayEquals(twin.anatomy.positions(), mesh.getPositions(), "the tets that are simulated");
        float[] x = twin.body.positions(new Transform(), mesh.getPositions());
        int[] t = mesh.getTets();
        return IntStream.range(0, t.length / 4)
                .filter(i -> Tets.signedVolume(x, t[4 * i], t[4 * i + 1], t[4 * i + 2], t[4 * i + 3]) <= 0)
                .count();
    }

    @Override
    Recipe recipe() {
        return new Watched(super.recipe(), this);
    }

    @Override
    void tuned(Twin tuned, DrawnModel model, Consumer<Consumer<Body>> sender) {
        super.tuned(tuned, model, sender);
        twin = tuned;
    }
}
