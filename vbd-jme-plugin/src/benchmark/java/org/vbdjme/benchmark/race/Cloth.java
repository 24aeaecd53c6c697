package org.vbdjme.benchmark.race;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.mesh.IndexBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.benchmark.Points;

/** A curtain's sheet, as every engine is given it, with its first corner at a point. A pinned one touches nothing. */
record Cloth(Curtain sheet, Vector3f at, boolean pinned) {
    /** How far vertices stay from an obstacle, in metres. */
    static final float HALF_THICKNESS = 0.003f;

    float[] rest() {
        return Points.posed(Points.of(mesh()), new Transform(at));
    }

    int[] triangles() {
        IndexBuffer corners = mesh().getIndicesAsList();
        return IntStream.range(0, corners.size()).map(corners::get).toArray();
    }

    /** Returns the worst frame's mean strain of an edge. */
    Miss stretch(List<float[]> frames, double limit) {
        float[] rest = rest();
        int[] edges = Springs.edgesOf(triangles(), 3);
        double worst = 0;
        for (float[] x : frames) {
            double sum = 0;
            for (int e = 0; e < edges.length; e += 2) {
                sum += Math.abs(length(x, edges, e) / length(rest, edges, e) - 1);
            }
            worst = Math.max(worst, 2 * sum / edges.length);
        }
        return Miss.share("stretch", worst, limit);
    }

    Springs springs() {
        int[] triangles = triangles();
        float[] masses = new float[sheet.count() * sheet.count()];
        for (int corner : triangles) {
            boolean held = pinned && corner < sheet.count();
            masses[corner] += held ? 0 : sheet.density() * sheet.side() * sheet.side() / triangles.length;
        }
        return new Springs(rest(), masses, Springs.edgesOf(triangles, 3), triangles, !pinned);
    }

    private Mesh mesh() {
        return Curtain.grid(sheet.count(), sheet.side());
    }

    private static double length(float[] x, int[] edges, int at) {
        return Points.get(x, edges[at]).distance(Points.get(x, edges[at + 1]));
    }
}
