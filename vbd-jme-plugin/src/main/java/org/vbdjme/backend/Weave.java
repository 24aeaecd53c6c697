package org.vbdjme.backend;

import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PACKET_EDGE_START;
import static org.vbdjme.backend.Layout.PACKET_FACE_START;

import org.vbdjme.mesh.Adjacency;
import org.vbdjme.mesh.FlatTriangle;
import org.vbdjme.mesh.RestThin;
import org.vbdjme.mesh.ThinMesh;

/**
 * A thin body's triangles and springs, packed once about each vertex for the sweeps, and once each for the coarse step.
 */
public final class Weave {
    /** Each vertex's fan: the two other corners of each of its triangles. */
    public final int[] fanVertices;
    /** The triangle as the vertex sees it at rest: 1 / base, the foot of its altitude, 1 / height, and the area. */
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
    /** Scratch: two vectors that give the Hessian of each triangle, and after their rows, of each spring. */
    public final float[] tangents;

    final Packets packets;

    Weave(RestThin body) {
        Adjacency corners = Adjacency.placesOf(body.triangles, body.vertexCount());
        Adjacency ends = Adjacency.placesOf(body.springEnds, body.vertexCount());
        packets = new Packets(body, corners::size, ends::size);
        fanVertices = new int[2 * PACKET * packets.faceRows];
        fanWeights = new float[2 * fanVertices.length];
        packets.fill(PACKET_FACE_START, (v, k, row, lane, spare) -> {
            Packets.putIndices(fanVertices, row, lane, v, v);
            if (k < corners.size(v)) {
                int place = corners.items()[corners.starts()[v] + k], corner = place % 3, first = place - corner;
                Packets.putIndices(
                        fanVertices,
                        row,
                        lane,
                        body.triangles[first + (corner + 1) % 3],
                        body.triangles[first + (corner + 2) % 3]);
                putShape(fanWeights, row, lane, body.shapes[place / 3], corner);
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
