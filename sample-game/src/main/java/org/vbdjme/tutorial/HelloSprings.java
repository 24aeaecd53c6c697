package org.vbdjme.tutorial;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import org.vbdjme.SpringNetwork;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdNetworkControl;

/** Particles and springs make a network. Here one weight hangs on one spring. */
public class HelloSprings extends Tutorial {
    /** Opens the window. */
    public static void main(String[] args) {
        new HelloSprings().start();
    }

    @Override
    void build() {
        stateManager.attach(new VbdAppState());
        // The Control makes the mesh.
        Spatial line = add("spring", new Mesh(), ColorRGBA.Orange).move(0, 2.2f, 0);

        SpringNetwork network = new SpringNetwork();
        int top = network.addParticle(new Vector3f(0, 0, 0), 0.1f);
        int bob = network.addParticle(new Vector3f(0, -1, 0), 2); // kg
        network.addSpring(top, bob, 50); // N/m

        VbdNetworkControl springs = new VbdNetworkControl(network);
        springs.pinVertices(top);
        line.addControl(springs);
    }
}
