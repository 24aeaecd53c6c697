package org.vbdjme.game;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdBodyControl;
import org.vbdjme.VbdColliderControl;

/** What a saved scene stands in: gravity, wind, a floor or a sea, and a view. It is user data of the scene's root. */
public final class Surroundings {
    private static final String GRAVITY = "level.gravity";
    private static final String WIND = "level.wind";
    private static final String GUSTINESS = "level.gustiness";
    private static final String FLOOR = "level.floor";
    private static final String SEA = "level.sea";
    private static final String EYE = "level.eye", TARGET = "level.target";
    /** In metres: how near y = 0 counts as in the floor, and the breadth from which a part is taken for ground. */
    private static final float SUNKEN = 0.02f, GROUND = 5;

    private final Spatial scene;

    private Surroundings(Spatial scene) {
        this.scene = scene;
    }

    /** Returns a view of a scene's user data. A value that is missing or unusable reads as its default. */
    public static Surroundings of(Spatial scene) {
        return new Surroundings(scene);
    }

    /** Returns gravity, in m/s^2. */
    public Vector3f getGravity() {
        return vector(GRAVITY, new Vector3f(0, -9.81f, 0));
    }

    /** Sets gravity, which the solver must accept. */
    public void setGravity(Vector3f gravity) {
        new VbdAppState().setGravity(gravity);
        scene.setUserData(GRAVITY, gravity.clone());
    }

    /** Returns the wind, in m/s. */
    public Vector3f getWind() {
        return vector(WIND, new Vector3f());
    }

    /** Sets the wind, which the solver must accept. */
    public void setWind(Vector3f wind) {
        new VbdAppState().setWind(wind);
        scene.setUserData(WIND, wind.clone());
    }

    /** Returns the strength of gusts, from 0 to 1. */
    public float getGustiness() {
        return scene.getUserData(GUSTINESS) instanceof Float share && share >= 0 && share <= 1 ? share : 0.3f;
    }

    /** Sets the strength of gusts, which the solver must accept. */
    public void setGustiness(float gustiness) {
        new VbdAppState().setGustiness(gustiness);
        scene.setUserData(GUSTINESS, gustiness);
    }

    /** Returns whether there is a floor at y = 0. Unless a scene says, there is if it is clear of that. */
    public boolean isFloor() {
        return scene.getUserData(FLOOR) instanceof Boolean floor ? floor : isClear(scene);
    }

    /** Sets whether there is a floor. */
    public void setFloor(boolean floor) {
        scene.setUserData(FLOOR, floor);
    }

    /** Returns whether there is a sea at y = 0, through which things sink. It takes the place of any floor. */
    public boolean isSea() {
        return scene.getUserData(SEA) instanceof Boolean sea && sea;
    }

    /** Sets whether there is a sea. */
    public void setSea(boolean sea) {
        scene.setUserData(SEA, sea);
    }

    /** Sets where the game's camera starts, and what it looks at. */
    public void setView(Vector3f eye, Vector3f target) {
        scene.setUserData(EYE, eye.clone());
        scene.setUserData(TARGET, target.clone());
    }

    /** Gives a camera the scene's own view or, if it has none, shows all of it. */
    void aim(OrbitCamera camera) {
        Vector3f target = vector(TARGET, Vector3f.ZERO), eye = vector(EYE, target);
        if (eye.equals(target)) {
            camera.frame(viewOf(scene), 1);
        } else {
            camera.look(eye, target);
        }
    }

    /** Tells the solver, and makes the {@link Backdrop}'s floor a floor, a sea or nothing. */
    public void apply(VbdAppState physics, Spatial floor) {
        physics.setGravity(getGravity());
        physics.setWind(getWind());
        physics.setGustiness(getGustiness());
        floor.getControl(VbdColliderControl.class).setEnabled(isFloor() && !isSea());
        floor.getLocalMatParamOverrides().get(0).setValue(isSea());
        floor.setCullHint(isFloor() || isSea() ? Spatial.CullHint.Inherit : Spatial.CullHint.Always);
    }

    /** Returns what a camera should show of a copy of the scene: all but its ground, down to any floor. */
    public BoundingBox viewOf(Spatial copy) {
        BoundingBox box = Parts.of(copy).stream()
                .map(Parts::bound)
                .filter(part -> Math.min(part.getXExtent(), part.getZExtent()) < GROUND / 2)
                .reduce((sum, part) -> (BoundingBox) sum.mergeLocal(part))
                .orElseGet(() -> Parts.bound(copy));
        if (isFloor()) {
            box.mergeLocal(new BoundingBox(box.getCenter().mult(1, 0, 1), 0.5f, 0, 0.5f));
        }
        return box;
    }

    /** A floor would push out a body that is only partly in it, but would hide ground, or flicker through it. */
    private static boolean isClear(Spatial spatial) {
        if (spatial instanceof Node node && node.getControl(VbdBodyControl.class) == null) {
            return node.getChildren().stream().allMatch(Surroundings::isClear);
        }
        BoundingBox box = Parts.bound(spatial);
        return spatial.getControl(VbdBodyControl.class) != null
                ? box.getCenter().y > -SUNKEN
                : box.getMin(null).y > -SUNKEN && box.getMax(null).y > SUNKEN;
    }

    private Vector3f vector(String key, Vector3f otherwise) {
        return scene.getUserData(key) instanceof Vector3f saved && Vector3f.isValidVector(saved)
                ? saved.clone()
                : otherwise;
    }
}
