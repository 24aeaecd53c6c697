package org.vbdjme.game;

import com.jme3.app.state.AbstractAppState;
import com.jme3.asset.AssetManager;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import org.vbdjme.VbdControl;

/** Holds what a level has built, and ends the game if the plugin gives up on any of it. */
final class Stage extends AbstractAppState {
    private final AssetManager assets;
    private final OrbitCamera camera;
    private final Node node = new Node("level");
    private final List<Spatial> labelled = new ArrayList<>();

    Stage(AssetManager assets, Node root, OrbitCamera camera) {
        this.assets = assets;
        this.camera = camera;
        node.setShadowMode(ShadowMode.CastAndReceive);
        root.attachChild(node);
    }

    /** Starts a level afresh. Detaching the old spatials is all that it takes to free their bodies. */
    void show(Level level) {
        node.detachAllChildren();
        labelled.clear();
        level.build(this);
    }

    /** Adds a mesh, with the material that has this asset name. */
    Geometry add(String name, Mesh mesh, String material) {
        Geometry geometry = new Geometry(name, mesh);
        geometry.setMaterial(assets.loadMaterial(material));
        node.attachChild(geometry);
        return geometry;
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

    OrbitCamera camera() {
        return camera;
    }

    @Override
    public void postRender() {
        Console.requireSolver();
        node.depthFirstTraversal(spatial -> {
            VbdControl control = spatial.getControl(VbdControl.class);
            if (control != null && control.getFailure() != null) {
                throw new GameException(control.getFailure());
            }
        });
    }
}
