package org.vbdjme.editor;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.List;

/** A spatial's own properties: its name, and where it is in its parent. */
final class Placement {
    static final Property NAME = Property.of("name", String.class, Scenes::nameOf, Placement::rename);

    static final List<Property> TRANSFORM = List.of(
            Property.of(
                    "position",
                    Vector3f.class,
                    Spatial::getLocalTranslation,
                    (spatial, position) -> spatial.setLocalTranslation(finite("position", position))),
            Property.of("rotation", Vector3f.class, Placement::degrees, Placement::turn),
            Property.of("scale", Vector3f.class, Spatial::getLocalScale, Placement::scale));

    /** Beyond this, floats are too coarse to simulate with. */
    private static final float FARTHEST = 1e6f;

    private Placement() {}

    private static void rename(Spatial spatial, String name) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("A name cannot be empty");
        }
        spatial.setName(null);
        spatial.setName(Scenes.freeName(Scenes.rootOf(spatial), name.strip()));
    }

    private static Vector3f degrees(Spatial spatial) {
        float[] angles = spatial.getLocalRotation().toAngles(null);
        return new Vector3f(angles[0], angles[1], angles[2]).multLocal(FastMath.RAD_TO_DEG);
    }

    private static void turn(Spatial spatial, Vector3f degrees) {
        spatial.setLocalRotation(new Quaternion()
                .fromAngles(
                        finite("rotation", degrees).mult(FastMath.DEG_TO_RAD).toArray(null)));
    }

    private static void scale(Spatial spatial, Vector3f scale) {
        if (finite("scale", scale).x * scale.y * scale.z == 0) {
            throw new IllegalArgumentException("scale must not be 0");
        }
        spatial.setLocalScale(scale);
    }

    private static Vector3f finite(String property, Vector3f value) {
        if (!(value.length() <= FARTHEST)) {
            throw new IllegalArgumentException(
                    property + " must be below " + Numbers.format(FARTHEST) + ", but is " + value);
        }
        return value;
    }
}
