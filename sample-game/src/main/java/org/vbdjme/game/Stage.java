package org.vbdjme.game;

import com.jme3.app.state.AbstractAppState;
import com.jme3.app.state.AppStateManager;
import com.jme3.asset.AssetManager;
import com.jme3.bullet.BulletAppState;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.util.NativeLibrary;
import com.jme3.material.Material;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdControl;
import org.vbdjme.minie.VbdMinieState;

/** Holds what a level has built, and ends the game if the plugin gives up on any of it. */
final class Stage extends AbstractAppState {
    private final AssetManager assets;
    private final Spatial floor;
    private final OrbitCamera camera;
    private final VbdAppState physics;
    private final Keyboard keyboard = new Keyboard();
    private final Node node = new Node("level");
    private final List<Spatial> labelled = new ArrayList<>();
    private final AppStateManager states;
    private @Nullable BulletAppState bullet;
    private String hint = "";

    Stage(
            AssetManager assets,
            AppStateManager states,
            Node root,
            Spatial floor,
            OrbitCamera camera,
            VbdAppState physics) {
        this.states = states;
        this.floor = floor;
        this.physics = physics;
        this.assets = assets;
        this.camera = camera;
        node.setShadowMode(ShadowMode.CastAndReceive);
        root.attachChild(node);
    }

    /** Starts a level afresh. Detaching the old spatials is all that it takes to free their bodies. */
    void show(Level level) {
        node.detachAllChildren();
        if (bullet != null) {
            List.copyOf(space().getRigidBodyList()).forEach(space()::remove);
        }
        labelled.clear();
        hint = "";
        level.build(this);
        if (bullet != null) {
            bullet.setEnabled(false);
        }
    }

    /** Adds a mesh, with the material that has this asset name. */
    Geometry add(String name, Mesh mesh, String material) {
        Geometry geometry = new Geometry(name, mesh);
        geometry.setMaterial(material(material));
        node.attachChild(geometry);
        return geometry;
    }

    Material material(String name) {
        return assets.loadMaterial(name);
    }

    /** Has a line about the level's own controls shown. */
    void hint(String text) {
        hint = text;
    }

    String hint() {
        return hint;
    }

    /** Has a spatial's name shown above it. */
    void label(Spatial spatial) {
        labelled.add(spatial);
    }

    List<Spatial> labelled() {
        return labelled;
    }

    Node node() {
        return node;
    }

    Spatial floor() {
        return floor;
    }

    OrbitCamera camera() {
        return camera;
    }

    VbdAppState physics() {
        return physics;
    }

    /** Returns Minie's space. Minie starts when a level first asks for it. */
    PhysicsSpace space() {
        if (bullet == null) {
            NativeLibrary.setStartupMessageEnabled(false);
            bullet = new BulletAppState();
            states.attachAll(bullet, new VbdMinieState());
        }
        return bullet.getPhysicsSpace();
    }

    Keyboard keyboard() {
        return keyboard;
    }

    /**
     * Bodies are built in the background. Minie waits for them, or its crates would fall through where they will be.
     */
    @Override
    public void update(float tpf) {
        if (bullet != null && !bullet.isEnabled()) {
            bullet.setEnabled(node.getChildren().stream()
                    .map(child -> child.getControl(VbdControl.class))
                    .allMatch(control -> control == null || control.isReady()));
        }
    }

    @Override
    public void postRender() {
        Throwable failure = physics.getFailure();
        if (failure != null) {
            throw new GameException("The solver has stopped", failure);
        }
        node.depthFirstTraversal(spatial -> {
            VbdControl control = spatial.getControl(VbdControl.class);
            if (control != null && control.getFailure() != null) {
                throw new GameException(control.getFailure());
            }
        });
    }
}
