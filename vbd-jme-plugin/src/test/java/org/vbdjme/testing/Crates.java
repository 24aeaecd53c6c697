package org.vbdjme.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import org.junit.jupiter.api.function.Executable;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdControl;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.benchmark.HeadlessGame;

/** Props for tests of rigid bodies. The standard crate has the standard cube's model, and a link is 0.2 m long. */
public final class Crates {
    private Crates() {}

    public static VbdRigidBodyControl add(HeadlessGame game, float mass, float x, float y, float z) {
        Geometry crate = Scenes.cube(x, y, z);
        crate.setName("crate");
        return game.add(crate, new VbdRigidBodyControl(mass));
    }

    public static Geometry link() {
        return new Geometry("link", new Box(0.1f, 0.02f, 0.03f));
    }

    /** Adds a taut chain of standard links. */
    public static VbdChainControl addChain(HeadlessGame game, Vector3f from, Vector3f to) {
        VbdChainControl chain = VbdChainControl.lay(link(), from, to);
        game.getRootNode().attachChild(chain.getSpatial());
        return chain;
    }

    /** Returns where a Control's spatial is, in a new vector. */
    public static Vector3f at(VbdControl control) {
        return control.getSpatial().getWorldTranslation().clone();
    }

    public static void assertRefused(String words, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(words), message);
    }
}
