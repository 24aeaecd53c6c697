package org.vbdjme;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.List;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.Scenes;

/**
 * A small body of any kind, about 0.5 m long, in no scene yet.
 *
 * @param body the Control itself, or a chain's last link
 */
record Specimen(Kind kind, VbdControl control, VbdBodyControl body) {
    enum Kind {
        SOFT,
        XPBD,
        DECOUPLED_XPBD,
        QUASISTATIC,
        CLOTH,
        ROPE,
        NETWORK,
        RIGID,
        CHAIN
    }

    /** Its model is named for its kind. A solid is about the model's origin, and the others run from there along x. */
    static Specimen of(Kind kind) {
        Vector3f end = new Vector3f(0.6f, 0, 0);
        VbdControl control =
                switch (kind) {
                    case SOFT, XPBD, DECOUPLED_XPBD, QUASISTATIC -> on(Scenes.cube(0, 0, 0), solid(kind));
                    case CLOTH -> on(new Geometry("", Curtain.grid(5, 0.5f)), cloth());
                    case ROPE -> on(new Geometry(""), new VbdRopeControl(Vector3f.ZERO, end));
                    case NETWORK -> on(new Geometry(""), new VbdNetworkControl(tetrahedron()));
                    case RIGID -> on(Scenes.cube(0, 0, 0), new VbdRigidBodyControl(20));
                    case CHAIN -> VbdChainControl.lay(Crates.link(), Vector3f.ZERO, end);
                };
        control.getSpatial().setName(kind.name());
        List<? extends VbdBodyControl> bodies =
                control instanceof VbdChainControl chain ? chain.getLinks() : List.of((VbdBodyControl) control);
        return new Specimen(kind, control, bodies.get(bodies.size() - 1));
    }

    Spatial model() {
        return control.getSpatial();
    }

    boolean isCube() {
        return kind == Kind.RIGID || body instanceof VbdSoftBodyControl;
    }

    /** Holds one end to a spatial. */
    void hang(Spatial anchor) {
        if (control instanceof VbdChainControl chain) {
            chain.tieStart(anchor);
        } else if (control instanceof VbdRigidBodyControl rigid) {
            rigid.addBallJoint(anchor, new Vector3f(-0.25f, 0, 0));
        } else {
            ((VbdDeformableControl) control).pinVertices(0).follow(anchor);
        }
    }

    /** Holds the other end where it is. */
    void moor() {
        if (control instanceof VbdChainControl chain) {
            chain.tieEnd(null);
        } else if (control instanceof VbdRigidBodyControl rigid) {
            rigid.addBallJoint(null, new Vector3f(0.25f, 0, 0));
        } else if (control instanceof VbdDeformableControl bending) {
            bending.pinVertices(control instanceof VbdTubeControl ? 1 : 6).followWorld();
        }
    }

    private static VbdControl on(Spatial model, VbdControl control) {
        model.addControl(control);
        return control;
    }

    private static VbdSoftBodyControl solid(Kind kind) {
        VbdSoftBodyControl solid = Scenes.cubeControl();
        solid.setResolution(2);
        solid.setQuasistatic(kind == Kind.QUASISTATIC);
        solid.setSolver(
                kind == Kind.XPBD ? Solver.XPBD : kind == Kind.DECOUPLED_XPBD ? Solver.XPBD_DECOUPLED : Solver.VBD);
        return solid;
    }

    private static VbdClothControl cloth() {
        VbdClothControl cloth = new VbdClothControl();
        cloth.setResolution(4);
        return cloth;
    }

    private static SpringNetwork tetrahedron() {
        SpringNetwork network = new SpringNetwork();
        for (Vector3f corner : List.of(Vector3f.ZERO, Vector3f.UNIT_X, Vector3f.UNIT_Y, Vector3f.UNIT_Z)) {
            int particle = network.addParticle(corner.mult(0.5f), 0.1f);
            for (int earlier = 0; earlier < particle; earlier++) {
                network.addSpring(earlier, particle, 1000);
            }
        }
        return network;
    }
}
