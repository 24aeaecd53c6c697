package org.vbdjme.game;

import com.jme3.bounding.BoundingBox;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;

/** What is drawn of a model. */
public final class Parts {
    private Parts() {}

    /** Returns its geometries, in order. */
    public static List<Geometry> of(Spatial model) {
        List<Geometry> parts = new ArrayList<>();
        model.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry part) {
                parts.add(part);
            }
        });
        return parts;
    }

    /** Returns the parts' world box. A Node's own bound also takes in empty nodes, such as a glTF file's camera. */
    public static BoundingBox bound(Spatial model) {
        List<Geometry> parts = of(model);
        if (parts.isEmpty()) {
            return new BoundingBox(model.getWorldTranslation(), 0, 0, 0);
        }
        BoundingBox box = new BoundingBox(parts.get(0).getWorldBound().getCenter(), 0, 0, 0);
        parts.forEach(part -> box.mergeLocal(part.getWorldBound()));
        return box;
    }
}
