package org.vbdjme.editor;

import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdControl;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.VbdSoftBodyControl;

/** What a spatial can be to the solver. */
enum Kind {
    SCENERY,
    SOFT,
    CLOTH,
    ROPE,
    RIGID,
    CHAIN,
    COLLIDER;

    /** Returns null for a Control that only code can set up, such as a network of springs. */
    static @Nullable Kind of(Spatial spatial) {
        VbdControl control = spatial.getControl(VbdControl.class);
        return control == null
                ? SCENERY
                : Arrays.stream(values())
                        .filter(kind -> kind != SCENERY && kind.type().isInstance(control))
                        .findFirst()
                        .orElse(null);
    }

    /** Gives a spatial this kind's Control in place of the one that it has. */
    void applyTo(Spatial spatial) {
        if (this == of(spatial)) {
            return;
        } else if (this == ROPE && !(spatial instanceof Geometry)) {
            throw new IllegalArgumentException("A rope draws itself in one mesh, and this is a group. Add a Rope.");
        } else if (this == CHAIN && !(spatial instanceof Node)) {
            throw new IllegalArgumentException("A chain is a group of links, and this is one mesh. Add a Chain.");
        }
        spatial.removeControl(VbdControl.class);
        if (this != SCENERY) {
            spatial.addControl(newControl());
        }
    }

    private Class<? extends VbdControl> type() {
        return newControl().getClass();
    }

    private VbdControl newControl() {
        return switch (this) {
            case SOFT -> new VbdSoftBodyControl();
            case CLOTH -> new VbdClothControl();
            case ROPE -> new VbdRopeControl();
            case RIGID -> new VbdRigidBodyControl();
            case CHAIN -> new VbdChainControl();
            case COLLIDER -> new VbdColliderControl();
            case SCENERY -> throw new IllegalStateException("Scenery has no Control");
        };
    }
}
