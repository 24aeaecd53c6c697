package org.vbdjme;

import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.VertexBuffer;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Packed;
import org.vbdjme.mesh.Anatomy;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.scene.DrawnModel;

/**
 * The part of a body that is pinned, glued or stiffened, and how strongly: by a volume, by vertices, by paint, by given
 * weights or by nearness to a point. It never changes. Just one of those is set, or none if a file was damaged.
 *
 * @param turn the volume's rotation about the local origin, if it has one
 */
record Region(
        @Nullable BoundingVolume volume,
        @Nullable Quaternion turn,
        int @Nullable [] vertices,
        VertexBuffer.@Nullable Type paint,
        int component,
        float @Nullable [] weights,
        @Nullable Vector3f near) {
    static final Region NOTHING = new Region(null, null, null, null, 0, null, null);

    /** A vertex this near a volume, as a share of its distance from the origin, is in it. */
    private static final float ROUNDING = 1e-5f;

    /** A patch reaches this many times as far as the closest neighbour, which takes in a grid's diagonals. */
    private static final float NEIGHBOURS = 1.5f;

    static Region inside(BoundingVolume volume) {
        return inside(volume, null);
    }

    static Region inside(BoundingVolume volume, @Nullable Quaternion turn) {
        return new Region(Require.present("volume", volume).clone(), turn, null, null, 0, null, null);
    }

    static Region ofVertices(int... vertices) {
        for (int vertex : Require.present("vertices", vertices)) {
            Require.between("a vertex", vertex, 0, Integer.MAX_VALUE);
        }
        return new Region(null, null, vertices.clone(), null, 0, null, null);
    }

    static Region painted(VertexBuffer.Type buffer, int component) {
        return new Region(
                null,
                null,
                null,
                Require.present("buffer", buffer),
                Require.between("component", component, 0, 3),
                null,
                null);
    }

    static Region weighted(float[] weights) {
        return new Region(null, null, null, null, 0, Require.eachBetween("a weight", weights, 0, 1), null);
    }

    /** Returns the simulated vertex that is nearest to a local point, with its closest neighbours. */
    static Region around(Vector3f point) {
        return new Region(null, null, null, null, 0, null, point.clone());
    }

    boolean hasVertex(int vertex) {
        return vertices != null && Arrays.stream(vertices).anyMatch(each -> each == vertex);
    }

    /** Returns the weight of each of the model's own vertices. */
    float[] onModel(Anatomy anatomy, DrawnModel model, Vector3f scale) {
        int count = anatomy.modelVertices();
        return volume == null
                ? byVertex(count, model)
                : Arrays.copyOf(within(volume, anatomy.marks().sample(anatomy.positions(), 3), scale), count);
    }

    /** The same, for a body that need not have been built. */
    float[] atRest(RestVertices rest) {
        if (near != null) {
            return patch(rest.points(), near);
        }
        return volume == null
                ? byVertex(rest.points().length / 3, rest.model())
                : within(volume, rest.points(), Vector3f.UNIT_XYZ);
    }

    /**
     * Returns the weight of each simulated vertex. Those that carry a point of a volume, or a chosen vertex, have 1.
     */
    float[] onBody(Anatomy anatomy, DrawnModel model, Vector3f scale) {
        if (near != null) {
            return patch(anatomy.positions(), near.mult(scale));
        }
        Embedding marks = anatomy.marks();
        float[] chosen = volume == null
                ? onModel(anatomy, model, scale)
                : within(volume, marks.sample(anatomy.positions(), 3), scale);
        boolean graded = paint != null || weights != null;
        float[] result = volume != null
                ? within(volume, anatomy.positions(), scale)
                : graded && chosen.length > 0 ? anatomy.sources().get().sample(chosen, 1) : new float[anatomy.count()];
        // Of the vertices that a seam puts in one place, the most strongly pinned counts.
        for (int place = 0; place < 4 * chosen.length; place++) {
            if (Math.abs(marks.weights()[place]) > (graded ? 0.999f : 1e-3f)) {
                result[marks.vertices()[place]] = Math.max(result[marks.vertices()[place]], chosen[place / 4]);
            }
        }
        return result;
    }

    /** Returns the weight at each of some points of the body. */
    float[] onPoints(Embedding points, Anatomy anatomy, DrawnModel model, Vector3f scale) {
        return volume != null
                ? within(volume, points.sample(anatomy.positions(), 3), scale)
                : points.sample(onBody(anatomy, model, scale), 1);
    }

    /** Returns whether it is a volume that has a local point. Any thread may ask. */
    boolean contains(Vector3f point) {
        return volume != null && isWithin(volume, point);
    }

    void write(OutputCapsule capsule) throws IOException {
        capsule.write(volume == null ? null : volume.clone(), "volume", null);
        capsule.write(turn == null ? null : turn.clone(), "turn", null);
        capsule.write(near == null ? null : near.clone(), "near", null);
        capsule.write(vertices, "vertices", null);
        capsule.write(paint, "paint", null);
        capsule.write(component, "component", 0);
        capsule.write(weights, "weights", null);
    }

    static Region read(InputCapsule capsule) throws IOException {
        return new Region(
                capsule.readSavable("volume", null) instanceof BoundingVolume saved ? saved : null,
                capsule.readSavable("turn", null) instanceof Quaternion saved ? saved : null,
                capsule.readIntArray("vertices", null),
                capsule.readEnum("paint", VertexBuffer.Type.class, null),
                Math.max(0, capsule.readInt("component", 0)),
                capsule.readFloatArray("weights", null),
                capsule.readSavable("near", null) instanceof Vector3f saved ? saved : null);
    }

    /** Says, for a log, where it looked. */
    String describe() {
        return volume != null
                ? "its volume, in the spatial's local space, is " + volume
                : paint != null
                        ? "component " + component + " of its " + paint + " buffer is absent or 0 throughout"
                        : "it was given no vertex and no weight above 0";
    }

    private float[] byVertex(int count, DrawnModel model) {
        float[] result = new float[count];
        if (vertices != null) {
            Arrays.stream(vertices).forEach(v -> result[Require.between("a pinned vertex", v, 0, count - 1)] = 1);
        } else if (paint != null && model.vertexCount() == count) {
            float[] painted = model.paint(paint, component);
            IntStream.range(0, count).forEach(v -> result[v] = painted[v] > 0 ? Math.min(1, painted[v]) : 0);
        } else if (weights != null) {
            return Require.oneForEachVertex("a pin's weights", weights, count).clone();
        }
        return result;
    }

    /** One vertex alone would be drawn out into a spike. */
    private float[] patch(float[] points, Vector3f point) {
        Vector3f nearest = nearest(points, point, -1);
        float spacing = nearest(points, nearest, 0).distance(nearest);
        return within(new BoundingSphere(NEIGHBOURS * spacing, nearest), points, Vector3f.UNIT_XYZ);
    }

    private static Vector3f nearest(float[] points, Vector3f point, float beyond) {
        return IntStream.range(0, points.length / 3)
                .mapToObj(v -> Packed.load(points, 3 * v, new Vector3f()))
                .filter(each -> each.distance(point) > beyond)
                .min(Comparator.comparingDouble(point::distance))
                .orElse(point);
    }

    private float[] within(BoundingVolume volume, float[] points, Vector3f scale) {
        float[] inside = new float[points.length / 3];

        Vector3f point = new Vector3f();
        for (int v = 0; v < inside.length; v++) {
            inside[v] = isWithin(volume, Packed.load(points, 3 * v, point).divideLocal(scale)) ? 1 : 0;
        }
        return inside;
    }

    private boolean isWithin(BoundingVolume volume, Vector3f point) {
        Vector3f unturned = turn == null
                ? point
                : new Quaternion(turn).normalizeLocal().inverseLocal().mult(point);
        return volume.distanceToEdge(unturned) <= ROUNDING * point.length();
    }
}
