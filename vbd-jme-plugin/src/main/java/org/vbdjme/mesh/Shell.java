package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The points, edges and faces by which a thing collides. Nothing here changes once it is built, so any number of
 * things may share one.
 *
 * <p>A face that repeats a corner stands for less: (a, b, b) is a segment, and (a, a, a) is a lone point.
 */
public final class Shell {
    /** The bend, in radians, of an edge or a point with nothing beyond it. */
    static final float RIM = (float) Math.PI;

    /** Across an edge that bends less than this, a face's plane is a fair guess of the next one's. */
    private static final float SMOOTH = 0.35f;

    /** The xyz of each point, at rest. */
    public final float[] points;
    /** Three points a face. */
    public final int[] faces;
    /** Two points an edge. */
    public final int[] edges;
    /** The edge that each side of a face lies on, or -1. Side 3 f + k starts at corner k of face f. */
    public final int[] sideEdges;
    /** Two faces an edge, which are the same at a rim. */
    public final int[] edgeFaces;
    /** How far each edge stands out, in radians. It is 0 where it is flat or, with one side, hollow. */
    public final float[] edgeBends;
    /** Each edge's bend over the breadth of its faces: the curvature of the surface that they stand for. */
    public final float[] edgeCurvatures;
    /** The greatest bend of each point's edges. */
    public final float[] pointBends;
    /** Their greatest curvature. */
    public final float[] pointCurvatures;
    /** For each face, bit k is set if the surface does not go smoothly on across the side opposite corner k. */
    public final byte[] sharpSides;
    /** Whether all that is behind the faces is solid. If not, they are a sheet. */
    public final boolean oneSided;
    /** Whether some face has an area. */
    public final boolean hasArea;
    /** With one side, the direction out of each point, three numbers each. It is 0 where no face says. */
    public final float[] pointNormals;
    /** The mean length of an edge, or 0 with none. */
    public final float spacing;
    /** Hierarchies over the points, the edges and the faces, with their boxes at rest. */
    public final SweptTree pointTree, edgeTree, faceTree;

    private boolean hollow;

    /**
     * Keeps both arrays.
     *
     * @param supple whether it folds so easily that any edge may come to stand out
     */
    public Shell(float[] points, int[] faces, boolean oneSided, boolean supple) {
        this.points = points;
        this.faces = faces;
        this.oneSided = oneSided;
        hasArea = IntStream.range(0, faces.length / 3).anyMatch(this::isTriangle);
        sideEdges = numberEdges();
        Adjacency sides = Adjacency.elementsOf(sideEdges, 1);
        edges = new int[2 * sides.rows()];
        edgeFaces = new int[edges.length];
        edgeBends = new float[sides.rows()];
        edgeCurvatures = new float[sides.rows()];
        pointBends = new float[points.length / 3];
        pointCurvatures = new float[pointBends.length];
        sharpSides = new byte[faces.length / 3];
        Arrays.fill(pointBends, hasArea ? 0 : RIM);
        double length = 0;
        for (int edge = 0; edge < sides.rows(); edge++) {
            measure(edge, sides.row(edge), supple);
            length += Vec3.at(points, edges[2 * edge]).distance(Vec3.at(points, edges[2 * edge + 1]));
        }
        spacing = (float) (length / Math.max(1, sides.rows()));
        pointNormals = oneSided ? findNormals() : new float[0];
        pointTree = new SweptTree(points, IntStream.range(0, pointBends.length).toArray(), 1);
        edgeTree = new SweptTree(points, edges, 2);
        faceTree = new SweptTree(points, faces, 3);
    }

    /**
     * Makes a rigid shell of a model's triangles. It welds seams and drops triangles with no area.
     *
     * @throws IllegalArgumentException if the surface is malformed, or has no triangle with area
     */
    public static Shell of(Surface surface, boolean oneSided) {
        Surface welded = weld(surface);
        return new Shell(welded.positions(), welded.triangles(), oneSided, false);
    }

    static Surface weld(Surface surface) {
        surface.validate();
        WeldedSurface welded = new WeldedSurface(Vec3.unpack(surface.positions()), surface.triangles());
        if (welded.triangleCount() == 0) {
            throw new IllegalArgumentException("the surface has no triangles with area");
        }
        int[] used = welded.usedVertices(), numbers = new int[welded.pointCount()];
        float[] points = new float[3 * used.length];
        for (int i = 0; i < used.length; i++) {
            numbers[used[i]] = i;
            welded.point(used[i]).store(points, i);
        }
        int[] faces = new int[3 * welded.triangleCount()];
        Arrays.setAll(faces, corner -> numbers[welded.vertex(corner)]);
        return new Surface(points, faces);
    }

    /** Returns a shell of lone points, of three numbers each. */
    public static Shell ofPoints(float[] points) {
        return new Shell(
                points,
                IntStream.range(0, points.length).map(corner -> corner / 3).toArray(),
                false,
                false);
    }

    /** Returns the number of points. */
    public int pointCount() {
        return pointBends.length;
    }

    /** Returns whether no edge folds inward by much. */
    public boolean isConvex() {
        return !hollow;
    }

    /** Returns whether a face has three corners. */
    boolean isTriangle(int face) {
        return faces[3 * face + 1] != faces[3 * face + 2];
    }

    /** Returns the edge that each side lies on, or -1 if it has no length or doubles back along a segment. */
    private int[] numberEdges() {
        KeyIndex keys = new KeyIndex(faces.length);
        int[] edgeOfSide = new int[faces.length];
        for (int side = 0; side < faces.length; side++) {
            int from = faces[side], to = faces[Sides.next(side)];
            boolean real = from != to && (isTriangle(side / 3) || side % 3 == 0);
            edgeOfSide[side] = real ? keys.add(KeyIndex.edge(from, to)) : -1;
        }
        return edgeOfSide;
    }

    private void measure(int edge, int[] sides, boolean supple) {
        int first = sides[0], last = sides[sides.length - 1];
        edges[2 * edge] = faces[first];
        edges[2 * edge + 1] = faces[Sides.next(first)];
        edgeFaces[2 * edge] = first / 3;
        edgeFaces[2 * edge + 1] = last / 3;
        double turn = RIM;
        if (sides.length == 2 && isTriangle(first / 3) && isTriangle(last / 3) && !supple) {
            Vec3 from = Vec3.at(points, faces[first]);
            Vec3 along = Vec3.at(points, faces[Sides.next(first)]).minus(from).unit();
            Vec3 left = along.cross(opposite(first).minus(from));
            Vec3 right = opposite(last).minus(from).cross(along);
            turn = Math.atan2(left.cross(right).dot(along), left.dot(right));
            hollow |= turn < -SMOOTH / 2;
            turn = oneSided ? turn : Math.abs(turn);
            edgeCurvatures[edge] = (float) (2 * Math.max(0, turn) / (left.length() + right.length() + 1e-30));
        }
        edgeBends[edge] = (float) Math.max(0, turn);
        for (int end = 2 * edge; end < 2 * edge + 2; end++) {
            pointBends[edges[end]] = Math.max(pointBends[edges[end]], edgeBends[edge]);
            pointCurvatures[edges[end]] = Math.max(pointCurvatures[edges[end]], edgeCurvatures[edge]);
        }
        for (int side : sides) {
            int bits = !isTriangle(side / 3) ? 7 : Math.abs(turn) < SMOOTH ? 0 : 1 << (side + 2) % 3;
            sharpSides[side / 3] |= (byte) bits;
        }
    }

    /** Weighs each face by its angle at the point, so that the way that a surface is cut up does not matter. */
    private float[] findNormals() {
        float[] normals = new float[points.length];
        for (int corner = 0; corner < faces.length; corner++) {
            Vec3 at = Vec3.at(points, faces[corner]);
            Vec3 next = Vec3.at(points, faces[Sides.next(corner)]).minus(at),
                    last = opposite(corner).minus(at);
            Vec3 square = next.cross(last);
            double weight = Math.atan2(square.length(), next.dot(last)) / (square.length() + Double.MIN_NORMAL);
            Vec3.at(normals, faces[corner]).plus(square, weight).store(normals, faces[corner]);
        }
        for (int point = 0; point < pointCount(); point++) {
            Vec3 sum = Vec3.at(normals, point);
            (sum.length() > 0.1 ? sum.unit() : Vec3.ZERO).store(normals, point);
        }
        return normals;
    }

    private Vec3 opposite(int side) {
        return Vec3.at(points, faces[Sides.next(Sides.next(side))]);
    }
}
