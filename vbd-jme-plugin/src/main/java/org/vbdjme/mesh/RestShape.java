package org.vbdjme.mesh;

import java.util.Arrays;

/**
 * What the solver needs of any body's shape. Vertices are renumbered by colour, and centred on the centre of mass.
 * Nothing here changes once it is built.
 */
public abstract class RestShape {
    /** The centre of mass in the source's space. */
    public final float[] centre = new float[3];
    /** For each vertex, its index in the source. */
    public final int[] sourceIndex;
    /** For each of the source's vertices, its index here. */
    public final int[] renumbered;
    /** Where each colour's vertices begin, and then the vertex count. Within a colour, the busiest are first. */
    public final int[] colourStarts;
    /** The xyz of each vertex. */
    public final float[] positions;
    /** Each vertex's mass at unit density: a volume of solid or an area of cloth. */
    public final float[] amounts;
    /** Their sum. */
    public final float amount;
    /** The longest side of the bounding box. */
    public final float size;
    /** Each vertex's neighbours. */
    public final Adjacency neighbours;
    /** For each vertex, the connected piece that it is part of. */
    public final int[] pieces;
    /** The number of pieces. */
    public final int pieceCount;

    /**
     * Takes arrays in the source's numbering.
     *
     * @param work for each vertex, the length of its lists; lanes that run together should have as much to do
     * @param cells four vertices for each element, some of which may repeat
     */
    RestShape(float[] sourcePositions, float[] sourceAmounts, int[] colours, int[] work, int[] cells) {
        int count = colours.length, most = Arrays.stream(work).max().orElseThrow();
        int colourCount = Arrays.stream(colours).max().orElseThrow() + 1;
        int[] ranks = new int[count];
        Arrays.setAll(ranks, v -> colours[v] * (most + 1) + most - work[v]);
        sourceIndex = Adjacency.placesOf(ranks, colourCount * (most + 1)).items();
        renumbered = Adjacency.placesOf(sourceIndex, count).items();
        colourStarts = Adjacency.placesOf(colours, colourCount).starts();
        amounts = new float[count];
        double total = 0;
        for (int v = 0; v < count; v++) {
            amounts[v] = sourceAmounts[sourceIndex[v]];
            total += amounts[v];
        }
        amount = (float) total;
        positions = new float[3 * count];
        size = centrePositions(sourcePositions);
        neighbours = Adjacency.neighbours(renumber(cells), count);
        pieces = neighbours.components();
        pieceCount = Arrays.stream(pieces).max().orElseThrow() + 1;
    }

    /** Returns the number of vertices. */
    public final int vertexCount() {
        return sourceIndex.length;
    }

    /** Returns the points that collide. */
    public abstract Embedding probes();

    /** Returns the usual distance between neighbours. */
    public abstract float spacing();

    /** Returns the source's vertices as they are numbered here. */
    final int[] renumber(int[] sourceVertices) {
        int[] vertices = new int[sourceVertices.length];
        Arrays.setAll(vertices, i -> renumbered[sourceVertices[i]]);
        return vertices;
    }

    private float centrePositions(float[] source) {
        float longest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double moment = 0;
            float low = Float.POSITIVE_INFINITY, high = Float.NEGATIVE_INFINITY;
            for (int v = 0; v < vertexCount(); v++) {
                float x = source[3 * sourceIndex[v] + axis];
                moment += (double) amounts[v] * x;
                low = Math.min(low, x);
                high = Math.max(high, x);
            }
            centre[axis] = (float) (moment / amount);
            longest = Math.max(longest, high - low);
            for (int v = 0; v < vertexCount(); v++) {
                positions[3 * v + axis] = source[3 * sourceIndex[v] + axis] - centre[axis];
            }
        }
        return longest;
    }
}
