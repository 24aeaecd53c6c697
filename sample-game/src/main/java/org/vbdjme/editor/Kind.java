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
    SCENERY(null),
    SOFT(VbdSoftBodyControl.class),
    CLOTH(VbdClothControl.class),
    ROPE(VbdRopeControl.class),
    RIGID(VbdRigidBodyControl.class),
    CHAIN(VbdChainControl.class),
    COLLIDER(VbdColliderControl.class);

    private final @Nullable Class<? extends VbdControl> type;

    Kind(@Nullable Class<? extends VbdControl> type) {
        this.type = type;
    }

    /** Returns null for a Control that only code can set up, such as a network of springs. */
    static @Nullable Kind of(Spatial spatial) {
        VbdControl control = spatial.getControl(VbdControl.class);
        return control == null
                ? SCENERY
                : Arrays.stream(values())
                        .filter(kind -> kind.type != null && kind.type.isInstance(control))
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
        try {
            if (type != null) {
                spatial.addControl(type.getConstructor().newInstance());
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Each of the plugin's Controls has a public constructor", e);
        }
    }
}
