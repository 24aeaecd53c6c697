package org.vbdjme;

import com.jme3.math.FastMath;
import com.jme3.math.Transform;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a body's last two snapshots, and says where between them a frame is drawn. */
class Playback {
    @Nullable
    Snapshot older;

    @Nullable
    Snapshot newer;

    /** From 0, at the older, to 1. */
    float blend = 1;

    private final Reporter reporter;
    private final Consumer<Snapshot> onArrival;
    private final Transform frame = new Transform();

    /** The consumer is shown every snapshot, even one that is never drawn, and must not keep it. */
    Playback(Reporter reporter, Consumer<Snapshot> onArrival) {
        this.reporter = reporter;
        this.onArrival = onArrival;
    }

    final @Nullable Snapshot latest() {
        return newer;
    }

    /**
     * Moves on to a time, counted in steps, and returns whether that changes anything.
     *
     * @param jump the mark of the last teleport, across which there is nothing to blend
     */
    boolean seek(double time, long jump) {
        long step = (long) Math.ceil(time);
        boolean news = false;
        for (Snapshot next = reporter.poll(step); next != null; next = reporter.poll(step)) {
            if (older != null) {
                reporter.recycle(older);
            }
            older = newer;
            newer = next;
            arrived(next);
            news = true;
        }
        if (newer == null) {
            return false;
        }
        boolean continuous =
                older != null && older.carrier == newer.carrier && (older.mark >= jump || newer.mark < jump);
        float wanted = continuous ? FastMath.clamp((float) (time - (double) newer.step + 1), 0, 1) : 1;
        if (!news && wanted == blend) {
            return false;
        }
        blend = wanted;
        frame.set(newer.frame);
        if (older != null && blend < 1) {
            frame.interpolateTransforms(older.frame, newer.frame, blend);
        } else if (older != null) {
            // It will not be drawn again, so no capture need copy it.
            reporter.recycle(older);
            older = null;
        }
        return true;
    }

    void arrived(Snapshot snapshot) {
        onArrival.accept(snapshot);
    }

    /** Returns the world pose of the frame that the snapshots are in, at the time sought. */
    final Transform frame() {
        return frame;
    }
}
