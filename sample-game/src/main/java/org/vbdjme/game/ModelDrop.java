package org.vbdjme.game;

import com.jme3.bounding.BoundingBox;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;

/**
 * Drops the player's own model.
 *
 * @param model what {@link ModelFile} has loaded; each start drops a copy
 * @param scene the level to drop it into, or null for a bare floor
 */
record ModelDrop(Spatial model, @Nullable Level scene) implements Level {
    private static final float LONGEST_SIDE = 1;
    private static final float HEIGHT = 1.5f;

    @Override
    public String id() {
        return model.getName();
    }

    @Override
    public String title() {
        return "Your own model as a jelly";
    }

    @Override
    public void build(Stage stage) {
        Spatial body = model.clone();
        BoundingBox box = Parts.bound(body);
        body.scale(LONGEST_SIDE / (2 * Math.max(box.getXExtent(), Math.max(box.getYExtent(), box.getZExtent()))));
        // A three-quarter view, and enough tilt to land on one side first.
        body.rotate(0.03f, -0.7f, 0.05f);
        box = Parts.bound(body);
        body.move(box.getCenter().negate().addLocal(0, HEIGHT + box.getYExtent(), 0));
        stage.node().attachChild(body);
        if (scene == null) {
            stage.camera().follow(body, 3.2f);
        } else {
            scene.build(stage);
        }
    }
}
