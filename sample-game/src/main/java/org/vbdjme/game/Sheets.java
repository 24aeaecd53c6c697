package org.vbdjme.game;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.util.stream.IntStream;

/** The levels' cloths, in metres. Each is a grid whose first row is its top edge, and carries one whole texture. */
public final class Sheets {
    /** The cape's first so many vertices are its collar. */
    static final int COLLAR = 17;

    /** Places a point of the grid, from how far across and down it is. Both run from 0 to 1. */
    private interface Cut {
        Vector3f at(float across, float down);
    }

    private Sheets() {}

    /** Stands flat, about the origin, with a vertex every so many metres. */
    public static Mesh upright(float width, float height, float spacing) {
        return grid(
                Math.round(width / spacing) + 1,
                Math.round(height / spacing) + 1,
                (across, down) -> new Vector3f(width * (across - 0.5f), height * (0.5f - down), 0));
    }

    /** Hangs in pleats from the X axis, about the origin. */
    static Mesh curtain(float width, float height) {
        return grid(
                33,
                31,
                (across, down) -> new Vector3f(
                        width * (across - 0.5f), -height * down, 0.04f * FastMath.sin(4 * FastMath.TWO_PI * across)));
    }

    /** Fits a {@link Mannequin}: from round its neck, over its shoulders, and down its back. */
    static Mesh cape() {
        return grid(COLLAR, 22, (across, down) -> {
            float shoulder = 1 - FastMath.exp(-12 * down);
            float turn = (across - 0.5f) * (3.4f - 1.1f * shoulder);
            float width = 0.1f + 0.17f * shoulder + 0.2f * down, depth = 0.09f + 0.12f * shoulder + 0.15f * down;
            float height = 1.54f + 0.06f * shoulder - 1.02f * down;
            return new Vector3f(-width * FastMath.sin(turn), height, -depth * FastMath.cos(turn));
        });
    }

    /** Lies about the origin and faces up. Between its ends along X it sags by so much, and more in its middle. */
    static Mesh level(int columns, int rows, float length, float breadth, float sag) {
        return grid(columns, rows, (across, down) -> {
            float drop = 4 * across * (1 - across) * (0.6f + 1.6f * down * (1 - down));
            return new Vector3f(length * (across - 0.5f), -sag * drop, breadth * (down - 0.5f));
        });
    }

    private static Mesh grid(int columns, int rows, Cut cut) {
        Vector3f[] points = new Vector3f[columns * rows];
        Vector2f[] texture = new Vector2f[points.length];
        IntStream.Builder corners = IntStream.builder();
        for (int v = 0; v < points.length; v++) {
            int column = v % columns, row = v / columns;
            float across = column / (columns - 1f), down = row / (rows - 1f);
            points[v] = cut.at(across, down);
            texture[v] = new Vector2f(across, 1 - down);
            if (row > 0 && column > 0) {
                corners.add(v).add(v - columns).add(v - 1);
                corners.add(v - 1).add(v - columns).add(v - columns - 1);
            }
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(points));
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, BufferUtils.createFloatBuffer(texture));
        mesh.setBuffer(VertexBuffer.Type.Index, 3, corners.build().toArray());
        Normals.addTo(mesh);
        mesh.updateBound();
        return mesh;
    }
}
