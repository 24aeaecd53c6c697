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
    public static final int COLLAR = 17;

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

    /** Fits a figure that is 1.8 m tall and faces +Z: from round its neck, over its shoulders, and down its back. */
    public static Mesh cape() {
        return grid(COLLAR, 22, (across, down) -> {
            float shoulder = 1 - FastMath.exp(-12 * down);
            float turn = (across - 0.5f) * (3.4f - 1.1f * shoulder);
            float width = 0.1f + 0.17f * shoulder + 0.2f * down, depth = 0.09f + 0.12f * shoulder + 0.15f * down;
            float height = 1.54f + 0.06f * shoulder - 1.02f * down;
            return new Vector3f(-width * FastMath.sin(turn), height, -depth * FastMath.cos(turn));
        });
    }

    /** A square bag whose rim is level with the origin, with so many vertices along each side. */
    public static Mesh pouch(int count, float side, float depth) {
        return grid(count, count, (across, down) -> {
            float drop = FastMath.pow(16 * across * (1 - across) * down * (1 - down), 0.7f);
            return new Vector3f(side * (across - 0.5f), -depth * drop, side * (down - 0.5f));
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
