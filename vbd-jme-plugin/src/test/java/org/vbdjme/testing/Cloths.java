package org.vbdjme.testing;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdControl;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.benchmark.HeadlessGame;

/** Props for tests of cloth. The standard cloth is 1 m square and 0.2 kg, level, from the origin along x and z. */
public final class Cloths {
    private Cloths() {}

    public static VbdClothControl add(HeadlessGame game, int count) {
        return game.add(new Geometry("cloth", Curtain.grid(count, 1)), new VbdClothControl());
    }

    /** Returns a volume that holds the standard cloth's edge at some z. */
    public static BoundingBox edgeAt(float z) {
        return new BoundingBox(new Vector3f(0, 0, z), 2, 1, 1e-3f);
    }

    public static Mesh meshOf(VbdControl control) {
        return ((Geometry) control.getSpatial()).getMesh();
    }

    public static Vector3f vertex(VbdControl control, int index) {
        Vector3f local = new Vector3f();
        BufferUtils.populateFromBuffer(local, meshOf(control).getFloatBuffer(VertexBuffer.Type.Position), index);
        return control.getSpatial().localToWorld(local, null);
    }

    /** Runs one frame, and returns the speed of each drawn vertex in it. */
    public static double[] speeds(HeadlessGame game, Spatial model) {
        List<Vector3f> before = Drawn.vertices(model);
        game.run(1);
        List<Vector3f> after = Drawn.vertices(model);
        return IntStream.range(0, before.size())
                .mapToDouble(v -> 60 * before.get(v).distance(after.get(v)))
                .toArray();
    }

    public static double most(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    public static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
