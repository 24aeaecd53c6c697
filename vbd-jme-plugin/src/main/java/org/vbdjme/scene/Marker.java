package org.vbdjme.scene;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import java.util.ArrayList;
import java.util.List;

/** Measures a spatial that marks a place on a body. */
public final class Marker {
    private Marker() {}

    /** Returns whether it marks a mere point: it has no mesh, and has not been scaled. */
    public static boolean isPoint(Spatial marker) {
        return marker.getLocalScale().distance(Vector3f.UNIT_XYZ) < 1e-4f
                && Names.below(marker).stream().noneMatch(Geometry.class::isInstance);
    }

    /**
     * Returns the box about its meshes, in a body's local space and along some axes of that. With no mesh it counts as
     * a cube from -1 to 1, as Blender draws an empty.
     */
    public static BoundingBox boundOf(Spatial marker, Spatial body, Quaternion axes) {
        List<Vector3f> points = new ArrayList<>();
        for (Spatial part : Names.below(marker)) {
            if (part instanceof Geometry geometry && geometry.getMesh() != null) {
                addVertices(geometry, points);
            }
        }
        for (int corner = 0, count = points.isEmpty() && !(marker instanceof Geometry) ? 8 : 0;
                corner < count;
                corner++) {
            Vector3f local = new Vector3f(2 * (corner & 1) - 1, (corner & 2) - 1, (corner & 4) / 2f - 1);
            points.add(marker.localToWorld(local, null));
        }
        Quaternion back = axes.inverse();
        points.forEach(point -> back.multLocal(body.worldToLocal(point, point)));
        return points.isEmpty()
                ? new BoundingBox()
                : new BoundingBox(
                        points.stream().reduce(points.get(0).clone(), Vector3f::minLocal),
                        points.stream().reduce(points.get(0).clone(), Vector3f::maxLocal));
    }

    private static void addVertices(Geometry geometry, List<Vector3f> points) {
        VertexBuffer buffer = MeshReader.filledBuffer(geometry.getMesh(), VertexBuffer.Type.Position);
        if (buffer != null) {
            float[] xyz = MeshReader.vectors(buffer, VertexBuffer.Type.Position, buffer.getNumElements())
                    .values();
            for (int at = 0; at < xyz.length; at += 3) {
                points.add(geometry.localToWorld(new Vector3f(xyz[at], xyz[at + 1], xyz[at + 2]), null));
            }
        }
    }
}
