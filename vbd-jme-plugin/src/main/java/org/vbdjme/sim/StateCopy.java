package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.memento.Shared;
import org.vbdjme.mesh.ThinMesh;

/**
 * A body's state after one step, which another thread may read. Taking it is two block copies and makes no garbage,
 * since it is taken in every step and seldom read.
 */
public final class StateCopy {
    /** The frame that it is wanted in, measured from the body's origin. */
    private final Transform frame = new Transform();

    private float[] position = new float[0];
    private float[] velocity = new float[0];

    @Shared
    private int[] sourceIndex = new int[0];

    private List<Grasp> grasps = List.of();
    private @Nullable ThinMesh mesh;

    @Shared
    private int @Nullable [] originals;

    private float length;
    private float speed;

    @Shared
    private float[] dents = new float[0];

    /** Copies a body's state, as it is seen from a world frame whose scale is not used. */
    public void take(Body body, Transform worldFrame) {
        body.origin.toLocal(worldFrame, frame);
        position = copy(body.packed.position, position);
        velocity = copy(body.packed.velocity, velocity);
        sourceIndex = body.rest.sourceIndex;
        grasps = body.holds.grasps;
        if (body instanceof ThinBody thin) {
            mesh = thin.mesh();
            originals = thin.originals();
            length = thin.length();
            speed = thin.windingSpeed();
        } else if (body instanceof SolidBody solid) {
            dents = solid.dents();
        }
    }

    /** Returns the state in that frame, moved on by a rotation and a translation. */
    public BodyState movedBy(Transform shift) {
        Quaternion turn = shift.getRotation().mult(frame.getRotation().inverse());
        float[] positions = new float[3 * sourceIndex.length], velocities = new float[positions.length];
        Vector3f term = new Vector3f();
        for (int v = 0; v < sourceIndex.length; v++) {
            turn.multLocal(load(position, 4 * v, term).subtractLocal(frame.getTranslation()));
            store(positions, 3 * sourceIndex[v], term.addLocal(shift.getTranslation()));
            store(velocities, 3 * sourceIndex[v], turn.multLocal(load(velocity, 4 * v, term)));
        }
        return new BodyState(
                positions,
                velocities,
                mesh == null || originals == null ? null : new BodyState.Remeshing(mesh, originals, length, speed),
                dents);
    }

    /** Returns where some holds had their points, for {@link Grasp#restore}, or null if the body had none of them. */
    public float @Nullable [] graspOf(List<Hold> holds) {
        List<Grasp> found =
                grasps.stream().filter(grasp -> holds.contains(grasp.hold())).toList();
        return found.isEmpty() ? null : Grasp.save(found, sourceIndex);
    }

    /** Returns a copy of some values, in a spare array if that has the right length. */
    public static float[] copy(float[] values, float[] spare) {
        float[] copy = spare.length == values.length ? spare : new float[values.length];
        System.arraycopy(values, 0, copy, 0, values.length);
        return copy;
    }
}
