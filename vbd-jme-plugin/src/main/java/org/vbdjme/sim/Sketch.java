package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.RestShape;
import org.vbdjme.sim.collision.Collider;
import org.vbdjme.sim.collision.Shape;

/** A copy of where everything in a world is, for a debug view. Any thread may read it. */
public record Sketch(List<Figure> figures, List<Prop> props) {
    /**
     * One body that bends.
     *
     * @param identity the same in every sketch of that body
     * @param origin the world point that the positions are measured from
     * @param positions xyz of each vertex, numbered as in the rest shape
     * @param held the vertices that are pinned, tied or grabbed
     */
    public record Figure(
            Object identity, RestShape rest, Vector3f origin, float[] positions, int[] held, boolean asleep) {}

    /**
     * One collider, or one part of a rigid body.
     *
     * @param identity the same in every sketch of it
     * @param solved whether it is of a body that this world moves
     */
    public record Prop(Object identity, Shape shape, Transform pose, boolean solved, boolean asleep) {}

    /** Sketches a world, on its own thread. */
    public static Sketch of(World world) {
        Sketch sketch = new Sketch(new ArrayList<>(), new ArrayList<>());
        for (Collider collider : world.colliders().all()) {
            sketch.props.add(
                    propOf(collider, collider.shape(), collider.track.now().clone(), null));
        }
        for (Body body : world.bodies()) {
            if (body instanceof RigidBody rigid) {
                for (RigidBody.Part part : rigid.parts) {
                    sketch.props.add(propOf(
                            part, part.shape(), part.offset().clone().combineWithParent(rigid.placement()), rigid));
                }
            } else {
                sketch.figures.add(figureOf(body));
            }
        }
        return sketch;
    }

    private static Figure figureOf(Body body) {
        float[] positions = new float[3 * body.vertexCount()];
        Vector3f point = new Vector3f();
        for (int v = 0; v < body.vertexCount(); v++) {
            store(positions, 3 * v, load(body.packed.position, 4 * v, point));
        }
        Vector3f origin = body.origin.toWorld(Vector3f.ZERO, point);
        return new Figure(body, body.rest, origin, positions, body.holds.vertices(), body.isAsleep());
    }

    private static Prop propOf(Object identity, Shape shape, Transform pose, @Nullable RigidBody body) {
        boolean solved = body != null && !body.actor.guest && !body.actor.driven;
        return new Prop(
                identity,
                shape,
                shape.shell() == null ? pose.setScale(1) : pose,
                solved,
                body != null && body.isAsleep());
    }
}
