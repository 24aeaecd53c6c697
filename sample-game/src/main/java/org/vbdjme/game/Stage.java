package org.vbdjme.game;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.Control;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdBodyControl;
import org.vbdjme.VbdControl;

/** One attempt at a level: what its {@link Rules} can find, read and say. A restart makes a new one. */
public final class Stage {
    /** Below this height, in metres, a body is out of sight under the sea. */
    private static final float SEA_BED = -3;

    private final Play play;
    private final Node scene;
    private final Set<Tool> tools = new HashSet<>();
    private final Map<Spatial, String> labels = new LinkedHashMap<>();
    private float seconds;
    private float limit = Float.POSITIVE_INFINITY;
    private @Nullable Outcome outcome;

    Stage(Play play, Node scene) {
        this.play = play;
        this.scene = scene;
    }

    /** Returns the spatial that has a name. A scene without one ends the game. */
    public Spatial find(String name) {
        Spatial found = scene.getChild(name);
        if (found == null) {
            throw new GameException("The level's rules need a thing named \"" + name + "\", and its scene has none");
        }
        return found;
    }

    /** Returns a Control of the spatial that has a name. */
    public <T extends Control> T find(String name, Class<T> kind) {
        T control = find(name).getControl(kind);
        if (control == null) {
            throw new GameException("The level's rules need a " + kind.getSimpleName() + " on \"" + name + "\"");
        }
        return control;
    }

    /** Returns every spatial that has some user data, in the scene's order. */
    public List<Spatial> findAllWith(String key) {
        List<Spatial> found = new ArrayList<>();
        scene.depthFirstTraversal(spatial -> {
            if (spatial.getUserData(key) != null) {
                found.add(spatial);
            }
        });
        return found;
    }

    /** Returns whether a spatial's origin is in a zone: the box from -1 to 1 in the space of an empty Node. */
    public static boolean isIn(Spatial zone, Spatial thing) {
        Vector3f local = zone.worldToLocal(thing.getWorldTranslation(), null);
        return Math.abs(local.x) < 1 && Math.abs(local.y) < 1 && Math.abs(local.z) < 1;
    }

    /** Returns whether a spatial's origin is under the sea. */
    public static boolean hasSunk(Spatial thing) {
        return thing.getWorldTranslation().y < 0;
    }

    /** Lets the player use the mouse on bodies. */
    public void allow(Tool... allowed) {
        tools.addAll(List.of(allowed));
    }

    /** Shows some words above a spatial or, if they are empty, no longer. */
    public void label(Spatial spatial, String words) {
        labels.compute(spatial, (key, old) -> words.isEmpty() ? null : words);
    }

    /** Makes the level lost after so many seconds, and shows how many are left. */
    public void limitTime(float limit) {
        this.limit = limit;
    }

    /** Wins the level, unless it has ended already. */
    public void win(String reason) {
        outcome = outcome == null ? new Outcome(true, reason) : outcome;
    }

    /** Loses the level, unless it has ended already. */
    public void lose(String reason) {
        outcome = outcome == null ? new Outcome(false, reason) : outcome;
    }

    /** Returns how long the rules have run. */
    public float seconds() {
        return seconds;
    }

    /** Returns the keys. */
    public Keyboard keyboard() {
        return play.keyboard;
    }

    /** Returns whether the mouse holds a body. */
    public boolean isCarrying() {
        return play.pointer.isCarrying();
    }

    /** Returns the camera. */
    public OrbitCamera camera() {
        return play.camera;
    }

    /** Returns the solver. */
    public VbdAppState physics() {
        return play.physics;
    }

    /** Returns Minie's space, whose bodies meet the solver's. */
    public PhysicsSpace minie() {
        return play.minie();
    }

    Node scene() {
        return scene;
    }

    boolean allows(Tool tool) {
        return tools.contains(tool);
    }

    Map<Spatial, String> labels() {
        return labels;
    }

    float secondsLeft() {
        return Math.max(0, limit - seconds);
    }

    @Nullable
    Outcome outcome() {
        return outcome;
    }

    List<VbdControl> controls() {
        List<VbdControl> controls = new ArrayList<>();
        scene.depthFirstTraversal(spatial -> {
            VbdControl control = spatial.getControl(VbdControl.class);
            if (control != null) {
                controls.add(control);
            }
        });
        return controls;
    }

    void advance(float tpf) {
        seconds += tpf;
        if (seconds > limit) {
            lose("Time is up.");
        }
    }

    /** What has sunk would fall for ever, and never sleep. */
    void freezeTheSunken() {
        for (VbdControl control : controls()) {
            if (control instanceof VbdBodyControl body
                    && body.isEnabled()
                    && Parts.bound(body.getSpatial()).getMax(null).y < SEA_BED) {
                body.setEnabled(false);
            }
        }
    }
}
