package org.vbdjme.minie;

import com.jme3.bullet.collision.shapes.HeightfieldCollisionShape;
import com.jme3.export.JmeExporter;
import com.jme3.export.OutputCapsule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import org.vbdjme.mesh.Surface;

/**
 * Reads a heightfield through what it saves. It has no getter for its heights, and its debug view wraps each triangle
 * in 80 others to show the margin.
 */
final class Heightfields {
    private Heightfields() {}

    /** Returns its triangles as Bullet cuts them, without its scale, and facing along its up axis. */
    static Surface surface(HeightfieldCollisionShape field) {
        Map<Object, Object> saved = saved(field);
        if (!(saved.get("heightfieldData") instanceof float[] heights)) {
            throw new IllegalArgumentException("this version of Minie does not save a heightfield's heights as known");
        }
        int columns = field.countColumns(), rows = field.countRows(), up = field.upAxis();
        float[] positions = new float[3 * heights.length];
        for (int i = 0; i < heights.length; i++) {
            int row = i / columns;
            positions[3 * i + up] = heights[i];
            positions[3 * i + (up == 0 ? 1 : 0)] = i % columns - (columns - 1) / 2f;
            positions[3 * i + (up == 2 ? 1 : 2)] = row - (rows - 1) / 2f;
        }
        boolean flipped = Boolean.TRUE.equals(saved.get("flipQuadEdges")),
                diamond = Boolean.TRUE.equals(saved.get("useDiamond")),
                zigzag = Boolean.TRUE.equals(saved.get("useZigzag"));
        int[] triangles = new int[6 * (columns - 1) * (rows - 1)];
        for (int cell = 0; cell < triangles.length / 6; cell++) {
            int column = cell % (columns - 1), row = cell / (columns - 1);
            int a = cell + row, b = a + (up == 1 ? 1 : columns), c = a + (up == 1 ? columns : 1), d = a + columns + 1;
            int[] two = flipped || (diamond && (row + column) % 2 == 0) || (zigzag && row % 2 == 0)
                    ? new int[] {a, c, d, a, d, b}
                    : new int[] {a, c, b, b, c, d};
            System.arraycopy(two, 0, triangles, 6 * cell, 6);
        }
        return new Surface(positions, triangles);
    }

    /** Returns each value that it writes, by name. */
    private static Map<Object, Object> saved(HeightfieldCollisionShape field) {
        Map<Object, Object> values = new HashMap<>();
        OutputCapsule capsule = proxy(OutputCapsule.class, (self, write, args) -> values.put(args[1], args[0]));
        try {
            field.write(proxy(JmeExporter.class, (self, getCapsule, args) -> capsule));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return values;
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
