package org.vbdjme.testing;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import org.vbdjme.Backend;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.HeadlessGame;

/** The props that most tests share. The standard cube is 0.5 m and 125 kg, with E = 1e5 Pa and Poisson's ratio 0.3. */
public final class Scenes {
    public static final float GRAVITY = 9.81f;
    public static final float CUBE_SIDE = 0.5f;
    public static final float CUBE_MASS = 125;

    private Scenes() {}

    public static void assumeOpenCl() {
        assumeFalse(VbdAppState.listDevices().isEmpty(), "needs an OpenCL device");
    }

    /** For references, and for variations of a scene that both back ends run. The two are held to each other. */
    public static Backend fastestBackend() {
        return VbdAppState.listDevices().isEmpty() ? Backend.JAVA : Backend.OPENCL;
    }

    /** Returns the standard cube's model, with its centre at a point. */
    public static Geometry cube(float x, float y, float z) {
        Geometry cube = new Geometry("cube", new Box(CUBE_SIDE / 2, CUBE_SIDE / 2, CUBE_SIDE / 2));
        cube.setLocalTranslation(x, y, z);
        return cube;
    }

    /** Returns a control with the standard cube's material, and otherwise the default settings. */
    public static VbdSoftBodyControl cubeControl() {
        VbdSoftBodyControl control = new VbdSoftBodyControl();
        control.setYoungsModulus(1e5f);
        control.setPoissonRatio(0.3f);
        control.setDensity(1000);
        return control;
    }

    /** Adds the standard cube, with its centre at a point. */
    public static VbdSoftBodyControl addCube(HeadlessGame game, float x, float y, float z) {
        return game.add(cube(x, y, z), cubeControl());
    }

    /** Adds the standard cube with three cells a side, for tests in which the physics is not the point. */
    public static VbdSoftBodyControl addCoarseCube(HeadlessGame game, float x, float y, float z) {
        VbdSoftBodyControl control = addCube(game, x, y, z);
        control.setResolution(3);
        return control;
    }

    /** Lets a body share its place with others that are ghosts too. It still meets the rest. */
    public static <T extends VbdControl> T ghost(T body) {
        body.setCollisionGroups(2);
        body.setCollisionMask(1);
        return body;
    }

    /** Adds a slab, 100 m wide and 1 m thick, whose top is the plane y = 0. */
    public static VbdColliderControl addFloor(HeadlessGame game) {
        Geometry floor = new Geometry("floor", new Box(50, 0.5f, 50));
        floor.setLocalTranslation(0, -0.5f, 0);
        return game.add(floor, new VbdColliderControl());
    }

    /** Returns a pin volume that holds the standard cube's top face. */
    public static BoundingBox cubeTop() {
        return new BoundingBox(new Vector3f(0, CUBE_SIDE / 2, 0), CUBE_SIDE, 0.01f, CUBE_SIDE);
    }

    /** Runs frames until a body sleeps, and returns whether it did so within the given number. */
    public static boolean runUntilAsleep(HeadlessGame game, VbdSoftBodyControl body, int mostFrames) {
        for (int frame = 0; frame < mostFrames && !body.isAsleep(); frame++) {
            game.run(1);
        }
        return body.isAsleep();
    }
}
