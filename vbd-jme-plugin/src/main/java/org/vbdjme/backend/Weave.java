package org.vbdjme.backend;

import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PACKET_EDGE_START;
import static org.vbdjme.backend.Layout.PACKET_FACE_START;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Adjacency;
import org.vbdjme.mesh.Fan;
import org.vbdjme.mesh.FlatTriangle;
import org.vbdjme.mesh.RestThin;
import org.vbdjme.mesh.ThinMesh;

/**
 * A thin body's triangles and springs, packed once about each vertex for the sweeps, and once each for the coarse step.
 */
public final class Weave {
    /** Each vertex's {@link Fan}. */
    public final int[] fanVertices;
    /**
     * The triangle that an entry closes, as the vertex sees it at rest: 1 / base, the foot of its altitude, 1 / height,
     * and the area.
     */
    public final float[] fanWeights;
    /** The other end of each of a vertex's springs. */
    public final int[] springVertices;
    /** The spring's stiffness, its length at the end of the step, and how much that grows during the step. */
    public final float[] springWeights;

    /** Every triangle once: three rows of corners for each {@code PACKET} of them. */
    public final int[] triangleCorners;
    /** The same four weights as in a fan, as the first corner sees them. */
    public final float[] triangleWeights;
    /** Every spring once: its two ends. */
    public final int[] linkEnds;
    /** Its three weights. */
    public final float[] linkWeights;
    /** Scratch for OpenCL: two vectors that give the Hessian of each triangle, and after their rows, of each spring. */
    public final transient float[] tangents;

    final Packets packets;

    private transient volatile Batch @Nullable [] batches;

    Weave(RestThin body) {
        Adjacency corners = Adjacency.placesOf(body.triangles, body.vertexCount());
        Adjacency ends = Adjacency.placesOf(body.springEnds, body.vertexCount());
        Fan[] fans = new Fan[body.vertexCount()];
        Arrays.setAll(fans, v -> Fan.around(body.triangles, corners.row(v)));
        packets = new Packets(body, v -> fans[v].vertices().length, ends::size);
        fanVertices = new int[PACKET * packets.faceRows];
        fanWeights = new float[4 * fanVertices.length];
        packets.fill(PACKET_FACE_START, (v, k, row, lane, spare) -> {
            boolean real = k < fans[v].vertices().length;
            fanVertices[PACKET * row + lane] = real ? fans[v].vertices()[k] : v;
            int corner = real ? fans[v].corners()[k] : -1;
            if (corner >= 0) {
                putShape(fanWeights, row, lane, body.shapes[corner / 3], corner % 3);
            }
        });
        springVertices = new int[PACKET * packets.edgeRows];
        springWeights = new float[3 * springVertices.length];
        packets.fill(PACKET_EDGE_START, (v, k, row, lane, spare) -> {
            springVertices[PACKET * row + lane] = v;
            if (k < ends.size(v)) {
                int end = ends.items()[ends.starts()[v] + k];
                ThinMesh.Spring spring = body.source.springs().get(end / 2);
                springVertices[PACKET * row + lane] = body.springEnds[end ^ 1];
                Packets.put(springWeights, row, lane, spring.stiffness(), spring.length(), spring.growth());
            }
        });

        int rows = Packets.rows(body.shapes.length);
        triangleCorners = new int[3 * PACKET * rows];
        triangleWeights = new float[4 * PACKET * rows];
        for (int t = 0; t < body.shapes.length; t++) {
            Packets.putIndices(
                    triangleCorners,
                    t / PACKET,
                    t % PACKET,
                    body.triangles[3 * t],
                    body.triangles[3 * t + 1],
                    body.triangles[3 * t + 2]);
            putShape(triangleWeights, t / PACKET, t % PACKET, body.shapes[t], 0);
        }
        linkEnds = body.springEnds;
        linkWeights = new float[3 * linkCount()];
        for (int s = 0; s < linkCount(); s++) {
            ThinMesh.Spring spring = body.source.springs().get(s);
            linkWeights[3 * s] = spring.stiffness();
            linkWeights[3 * s + 1] = spring.length();
            linkWeights[3 * s + 2] = spring.growth();
        }
        tangents = new float[8 * (PACKET * rows + linkCount())];
    }

    /** Returns the fans as the Java back end reads them. No other pays for their memory. */
    public Batch[] batches() {
        Batch[] made = batches;
        if (made == null) {
            batches = made = Batch.allOf(this);
        }
        return made;
    }

    /** Returns the number of packets of triangles. */
    public int triangleRows() {
        return triangleCorners.length / (3 * PACKET);
    }

    /** Returns the number of springs. */
    public int linkCount() {
        return linkEnds.length / 2;
    }

    private static void putShape(float[] weights, int row, int lane, FlatTriangle shape, int corner) {
        Packets.put(
                weights,
                row,
                lane,
                1 / shape.base(corner),
                shape.foot(corner),
                1 / shape.height(corner),
                shape.area() * shape.firmness());
    }
}
