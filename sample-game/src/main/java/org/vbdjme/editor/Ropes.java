package org.vbdjme.editor;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Cylinder;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.UnaryOperator;
import org.vbdjme.Pin;
import org.vbdjme.VbdRopeControl;

/** A rope's two ends, and how it looks before it runs. */
final class Ropes {
    static final int START = 0, END = 1;

    private Ropes() {}

    static List<Pin> pinsOf(VbdRopeControl rope, int end) {
        return rope.getPins().stream()
                .filter(pin -> Pins.weights(rope, pin)[end] > 0)
                .toList();
    }

    /** Returns the world point at which an end will be laid. */
    static Vector3f pointOf(VbdRopeControl rope, int end) {
        return Pins.points(rope).get(end);
    }

    /** Has an end laid at a world point, unless it is tied to an origin. */
    static void place(VbdRopeControl rope, int end, Vector3f point) {
        Vector3f local = rope.getSpatial().worldToLocal(point, null);
        if (end == START) {
            rope.setStart(local);
        } else {
            rope.setEnd(local);
        }
    }

    /** Gives the rope a straight rod for a mesh. The plugin sets that aside, and draws its own. */
    static void sketch(VbdRopeControl rope) {
        if (!(rope.getSpatial() instanceof Geometry line)) {
            return;
        }
        Vector3f from = pointOf(rope, START), chord = pointOf(rope, END).subtractLocal(from);
        Vector3f middle = chord.mult(0.5f).addLocal(from);
        Quaternion along = new Quaternion();
        along.lookAt(chord, Math.abs(chord.normalize().y) > 0.9f ? Vector3f.UNIT_X : Vector3f.UNIT_Y);
        Mesh rod = new Mesh();
        Mesh round = new Cylinder(2, 8, rope.getRadius(), Math.max(chord.length(), rope.getRadius()));
        round.getBufferList().forEach(rod::setBuffer);
        map(
                rod,
                VertexBuffer.Type.Position,
                p -> line.worldToLocal(along.mult(p).addLocal(middle), null));
        map(rod, VertexBuffer.Type.Normal, line.getWorldRotation().inverse().multLocal(along)::mult);
        rod.updateBound();
        line.setMesh(rod);
    }

    private static void map(Mesh mesh, VertexBuffer.Type type, UnaryOperator<Vector3f> move) {
        FloatBuffer values = mesh.getFloatBuffer(type);
        Vector3f[] vectors = BufferUtils.getVector3Array(values);
        for (int v = 0; v < vectors.length; v++) {
            BufferUtils.setInBuffer(move.apply(vectors[v]), values, v);
        }
    }
}
