package org.vbdjme.sim.collision;

import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Matrix3f;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;

/**
 * A party as it is seen from some frame, at the start of the step, at its end and a step ago. Boxes are six numbers.
 */
final class View {
    // Three rows of a matrix and a translation, for each of the times.
    private final float[] forward = new float[36];
    private final float[] backward = new float[36];
    private final Quaternion turn = new Quaternion();
    private final Matrix3f matrix = new Matrix3f();
    private final Vector3f offset = new Vector3f();
    private float[] from = new float[0], to = from, before = from;
    private boolean mirrored;
    /** Whether this is the party's own frame, so that nothing need be transformed. */
    private boolean own;

    /** Looks from a frame that moves and turns with a party, and has no scale. */
    void look(Party seen, Party viewer) {
        own = seen == viewer && seen.supple;
        for (int time = 0; time < 3; time++) {
            Transform pose = seen.poseAt(time), other = viewer.poseAt(time);
            viewer.origin
                    .toLocal(seen.origin, offset)
                    .addLocal(pose.getTranslation())
                    .subtractLocal(other.getTranslation());
            turn.set(other.getRotation()).inverseLocal().multLocal(offset);
            turn.multLocal(pose.getRotation());
            keep(seen, time, pose.getScale());
        }
    }

    /** Looks along the world's axes. */
    void lookFromOrigin(Party seen, Origin origin) {
        own = false;
        for (int time = 0; time < 2; time++) {
            Transform pose = seen.poseAt(time);
            origin.toLocal(seen.origin, offset).addLocal(pose.getTranslation());
            turn.set(pose.getRotation());
            keep(seen, time, pose.getScale());
        }
    }

    /** Returns 1, or -1 if the scale turns the faces inside out. */
    float winding() {
        return mirrored ? -1 : 1;
    }

    /** Writes where a point starts and how far it goes, as one of four corners. */
    void corner(int point, int k, float[] start, float[] move) {
        float x = from[3 * point], y = from[3 * point + 1], z = from[3 * point + 2];
        float u = to[3 * point], v = to[3 * point + 1], w = to[3 * point + 2];
        if (own) {
            store(start, 3 * k, x, y, z);
            store(move, 3 * k, u - x, v - y, w - z);
            return;
        }
        for (int axis = 0, at = 0; axis < 3; axis++, at += 4) {
            float first = forward[at] * x + forward[at + 1] * y + forward[at + 2] * z + forward[at + 3];
            start[3 * k + axis] = first;
            move[3 * k + axis] =
                    forward[at + 12] * u + forward[at + 13] * v + forward[at + 14] * w + forward[at + 15] - first;
        }
    }

    /** Writes where a point was a step ago, as one of four corners. */
    void cornerBefore(int point, int k, float[] into) {
        float x = before[3 * point], y = before[3 * point + 1], z = before[3 * point + 2];
        if (own) {
            store(into, 3 * k, x, y, z);
            return;
        }
        for (int axis = 0, at = 24; axis < 3; axis++, at += 4) {
            into[3 * k + axis] = forward[at] * x + forward[at + 1] * y + forward[at + 2] * z + forward[at + 3];
        }
    }

    /** Turns a normal into this frame at the start, in place, and makes it a unit unless it is 0. */
    Vector3f normal(Vector3f n) {
        return n.set(
                        backward[0] * n.x + backward[4] * n.y + backward[8] * n.z,
                        backward[1] * n.x + backward[5] * n.y + backward[9] * n.z,
                        backward[2] * n.x + backward[6] * n.y + backward[10] * n.z)
                .normalizeLocal();
    }

    /** Turns a point into the party's own space at the start, in place. */
    Vector3f toParty(Vector3f p) {
        return transform(backward, p);
    }

    /** The reverse. */
    Vector3f toFrame(Vector3f p) {
        return transform(forward, p);
    }

    /** Returns a box in this frame that holds one of the party's throughout the step. */
    float[] toFrame(float[] box, float[] store) {
        return map(forward, box, 0, store);
    }

    /** The reverse, for a box that is first grown by a reach. */
    float[] toParty(float[] box, float reach, float[] store) {
        if (!own) {
            return map(backward, box, reach, store);
        }
        store(store, 0, box[0] - reach, box[1] - reach, box[2] - reach);
        store(store, 3, box[3] + reach, box[4] + reach, box[5] + reach);
        return store;
    }

    private static Vector3f transform(float[] m, Vector3f p) {
        return p.set(
                m[0] * p.x + m[1] * p.y + m[2] * p.z + m[3],
                m[4] * p.x + m[5] * p.y + m[6] * p.z + m[7],
                m[8] * p.x + m[9] * p.y + m[10] * p.z + m[11]);
    }

    private static float[] map(float[] m, float[] box, float reach, float[] store) {
        float x = (box[0] + box[3]) / 2, y = (box[1] + box[4]) / 2, z = (box[2] + box[5]) / 2;
        float u = box[3] - x + reach, v = box[4] - y + reach, w = box[5] - z + reach;
        for (int at = 0; at < 24; at += 4) {
            float middle = m[at] * x + m[at + 1] * y + m[at + 2] * z + m[at + 3];
            float half = Math.abs(m[at]) * u + Math.abs(m[at + 1]) * v + Math.abs(m[at + 2]) * w;
            int axis = at / 4 % 3;
            store[axis] = at < 12 || middle - half < store[axis] ? middle - half : store[axis];
            store[axis + 3] = at < 12 || middle + half > store[axis + 3] ? middle + half : store[axis + 3];
        }
        return store;
    }

    private void keep(Party seen, int time, Vector3f scale) {
        from = seen.from;
        to = seen.to;
        before = seen.before;
        mirrored = time == 0 ? scale.x * scale.y * scale.z < 0 : mirrored;
        turn.toRotationMatrix(matrix);
        for (int row = 0, at = 12 * time; row < 3; row++, at += 4) {
            // A shell that is squashed flat must still be found.
            float over = 1 / Math.copySign(Math.max(Math.abs(scale.get(row)), 1e-6f), scale.get(row));
            forward[at + 3] = offset.get(row);
            backward[at + 3] = 0;
            for (int column = 0; column < 3; column++) {
                forward[at + column] = matrix.get(row, column) * scale.get(column);
                backward[at + column] = matrix.get(column, row) * over;
                backward[at + 3] -= backward[at + column] * offset.get(column);
            }
        }
    }
}
