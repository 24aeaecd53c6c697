package org.vbdjme;

import com.jme3.math.Vector3f;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bodies of a world that has run out of heap, as they were last drawn. Its step is half done and cannot be trusted,
 * so they go on in a new world, as clones of them would.
 */
final class Salvage {
    private record Survivor(VbdBodyControl control, Vector3f velocity, Vector3f spin, @Nullable SavedState shape) {
        static Survivor of(Link link, VbdBodyControl control) {
            SavedState shape = link instanceof BodyLink body ? body.state() : null;
            return new Survivor(control, control.orders.velocity.clone(), control.orders.spin.clone(), shape);
        }
    }

    final Throwable cause;

    private final List<Survivor> survivors;

    private Salvage(Throwable cause, List<Link> links) {
        this.cause = cause;
        survivors = links.stream()
                .filter(link -> link.isReady() && link.owner() instanceof VbdBodyControl)
                .map(link -> Survivor.of(link, (VbdBodyControl) link.owner()))
                .toList();
    }

    /** Returns null if the failure was of another kind, or if there is no memory even for this. */
    static @Nullable Salvage after(Throwable failure, List<Link> links) {
        Throwable cause = failure;
        while (cause != null && !(cause instanceof OutOfMemoryError)) {
            cause = cause.getCause();
        }
        try {
            return cause == null ? null : new Salvage(cause, links);
        } catch (OutOfMemoryError again) {
            return null;
        }
    }

    /** Once the old world is closed: gives each Control what its next body starts from. */
    void handBack() {
        for (Survivor survivor : survivors) {
            // The velocities already count them.
            survivor.control.orders.dropUnsent();
            survivor.control.orders.hear(0, survivor.velocity, survivor.spin);
            if (survivor.shape != null && survivor.control instanceof VbdDeformableControl deformable) {
                deformable.saved = survivor.shape;
            }
        }
    }
}
