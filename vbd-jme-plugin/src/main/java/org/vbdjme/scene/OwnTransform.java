package org.vbdjme.scene;

import com.jme3.math.Transform;
import com.jme3.scene.Spatial;
import java.lang.reflect.Field;

/**
 * Makes a spatial safe to move. jME's importers give one that was saved at the origin the constant
 * {@code Transform.IDENTITY} itself, and moving it would then edit that for the whole game. Only a clone, such as
 * {@code loadModel} returns, is free of this.
 */
public final class OwnTransform {
    private OwnTransform() {}

    /** Gives a spatial a transform of its own, if it has none. */
    @SuppressWarnings("ReferenceEquality")
    public static void ensure(Spatial spatial) {
        if (spatial.getLocalTransform() == Transform.IDENTITY) {
            try {
                // Every setter copies into the old one.
                Field field = Spatial.class.getDeclaredField("localTransform");
                field.setAccessible(true);
                field.set(spatial, Transform.IDENTITY.clone());
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException("its spatial shares Transform.IDENTITY; use a clone of it", e);
            }
        }
    }
}
