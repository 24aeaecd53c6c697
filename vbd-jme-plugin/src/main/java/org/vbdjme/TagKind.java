package org.vbdjme;

import java.util.Arrays;
import java.util.Optional;

/** The values of the tag {@code vbd}. A tag chooses among these, and never names a class. */
enum TagKind {
    SOFT,
    CLOTH,
    ROPE,
    RIGID,
    CHAIN,
    COLLIDER,
    CAPSULE;

    static Optional<TagKind> of(VbdControl control) {
        return Arrays.stream(values())
                .filter(kind -> kind.newControl().getClass().isInstance(control))
                .findFirst();
    }

    VbdControl newControl() {
        return switch (this) {
            case SOFT -> new VbdSoftBodyControl();
            case CLOTH -> new VbdClothControl();
            case ROPE -> new VbdRopeControl();
            case RIGID -> new VbdRigidBodyControl();
            case CHAIN -> new VbdChainControl();
            case COLLIDER -> new VbdColliderControl();
            case CAPSULE -> new VbdCapsuleControl();
        };
    }

    Enum<?>[] presets() {
        return switch (this) {
            case SOFT -> SoftPreset.values();
            case CLOTH -> ClothPreset.values();
            default -> new Enum<?>[0];
        };
    }

    /** Gives a Control one of its kind's presets. */
    static void setPreset(VbdControl control, Enum<?> preset) {
        if (control instanceof VbdSoftBodyControl soft) {
            soft.setPreset((SoftPreset) preset);
        } else {
            ((VbdClothControl) control).setPreset((ClothPreset) preset);
        }
    }
}
