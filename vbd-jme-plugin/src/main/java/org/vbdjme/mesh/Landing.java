package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where some points meet a body: each at its own place if that is inside a solid, or else at the nearest on the
 * surface.
 *
 * @param points those places, on the body's vertices
 * @param faces for each, the three probes of the nearest face; one probe thrice if the body has no faces
 */
public record Landing(Embedding points, int[] faces) {
    /**
     * A point on the rim of a block takes the face toward the others, by looking from this share of the way to them.
     */
    private static final double INSET = 0.01;

    /** Takes three numbers for each of the points, and for each of the body's vertices as they now are. */
    public static Landing of(float[] sources, RestShape body, int[] bodyFaces, float[] positions) {
        Vec3[] vertices = Vec3.unpack(positions),
                probes = Vec3.unpack(body.probes().sample(positions, 3));
        int[] all = bodyFaces.length > 0
                ? bodyFaces
                : IntStream.range(0, 3 * probes.length).map(i -> i / 3).toArray();
        BoxTree tree = new BoxTree(probes, all, 3);
        Embedder embedder = body instanceof RestBody solid ? new Embedder(vertices, solid.tets) : null;
        int count = sources.length / 3;
        Vec3 middle = Arrays.stream(Vec3.unpack(sources))
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / count);
        Landing landing = new Landing(new Embedding(new int[4 * count], new float[4 * count]), new int[3 * count]);
        for (int i = 0; i < count; i++) {
            Vec3 source = Vec3.at(sources, i);
            Vec3 inset = source.toward(middle, INSET);
            int face = tree.nearest(inset, Double.POSITIVE_INFINITY, f -> Triangle.of(probes, all, f)
                    .closestPoint(inset)
                    .distanceSquared(inset));
            System.arraycopy(all, 3 * face, landing.faces, 3 * i, 3);
            Triangle triangle = Triangle.of(probes, all, face);
            Vec3 nearest = triangle.closestPoint(source);
            if (embedder == null) {
                landing.landOnFace(i, body.probes(), triangle, nearest);
            } else {
                boolean inside = triangle.areaVector().dot(source.minus(nearest)) < 0;
                Embedding one = embedder.pack(List.of(embedder.anchor(inside ? source : nearest)));
                System.arraycopy(one.vertices(), 0, landing.points.vertices(), 4 * i, 4);
                System.arraycopy(one.weights(), 0, landing.points.weights(), 4 * i, 4);
            }
        }
        return landing;
    }

    /** A thin body's probes are its vertices. */
    private void landOnFace(int i, Embedding probes, Triangle face, Vec3 point) {
        for (int k = 0; k < 4; k++) {
            points.vertices()[4 * i + k] = probes.vertices()[4 * faces[3 * i + k % 3]];
        }
        double area = face.area();
        float second = area > 0 ? (float) (new Triangle(face.a(), point, face.c()).area() / area) : 0;
        float third = area > 0 ? (float) (new Triangle(face.a(), face.b(), point).area() / area) : 0;
        points.weights()[4 * i] = 1 - second - third;
        points.weights()[4 * i + 1] = second;
        points.weights()[4 * i + 2] = third;
    }
}
