package org.vbdjme.game;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Torus;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The levels' models, in metres. Each is a sphere or a ring whose points have been moved. */
public final class Shapes {
    private static final int RINGS = 21;
    private static final int MERIDIANS = 60;

    private Shapes() {}

    /** A fluted jelly from a mould, 0.7 m tall. */
    public static Mesh pudding() {
        return mould(p -> {
            float radius = FastMath.sqrt(p.x * p.x + p.z * p.z);
            float squaring = 1 / norm(6, radius, p.y, 0);
            float height = p.y * squaring;
            float flutes = 1 + 0.06f * FastMath.sqr(radius * squaring) * FastMath.cos(10 * longitude(p));
            float width = (0.42f - 0.11f * height) * flutes * squaring;
            return p.set(p.x * width, 0.35f * height, p.z * width);
        });
    }

    /** A cube with round edges. */
    public static Mesh cushion(float halfSide) {
        return mould(p -> p.multLocal(halfSide / norm(7, p.x, p.y, p.z)));
    }

    /** Five arms, 1.1 m across, lying flat. */
    public static Mesh starfish() {
        return mould(p -> {
            float arm = FastMath.sqr(0.5f + 0.5f * FastMath.cos(5 * longitude(p)));
            float reach = 0.26f + 0.34f * arm * (1 - p.y * p.y);
            return p.multLocal(reach, 0.15f, reach);
        });
    }

    /** A ball with shallow ribs, which show it roll. */
    public static Mesh melon(float radius) {
        return mould(p -> p.multLocal(radius * (1 + 0.025f * (1 - p.y * p.y) * FastMath.cos(10 * longitude(p)))));
    }

    /** An upright capsule, whose straight part has this length. */
    public static Mesh capsule(float radius, float length) {
        return mould(9, 16, p -> p.multLocal(radius).addLocal(0, Math.copySign(length / 2, p.y), 0));
    }

    /** A square bar along x with round edges. It has rings all along it, so that it can twist. */
    public static Mesh bar(float halfLength, float halfSide) {
        return mould(RINGS, 24, p -> {
            float round = FastMath.sqrt(p.x * p.x + p.z * p.z), side = round == 0 ? 0 : halfSide / norm(6, p.x, 0, p.z);
            float along = FastMath.clamp(1.11f * FastMath.asin(p.y) / FastMath.HALF_PI, -1, 1);
            return p.set(along * halfLength, -p.x * side, p.z * side);
        });
    }

    /** A chain's link: a ring of wire that has been pulled apart along x, to leave straight sides of some length. */
    public static Mesh link(float wire, float radius, float straight) {
        // With 18 sections, none lies at x = 0.
        Mesh ring = new Torus(18, 10, wire, radius);
        FloatBuffer points = ring.getFloatBuffer(VertexBuffer.Type.Position);
        for (int at = 0; at < points.limit(); at += 3) {
            points.put(at, points.get(at) + Math.copySign(straight / 2, points.get(at)));
        }
        ring.updateBound();
        return ring;
    }

    private static Mesh mould(UnaryOperator<Vector3f> move) {
        return mould(RINGS, MERIDIANS, move);
    }

    /** An odd number of rings puts none on the equator. */
    private static Mesh mould(int rings, int meridians, UnaryOperator<Vector3f> move) {
        Vector3f[] points = new Vector3f[(rings + 1) * meridians];
        IntStream.Builder corners = IntStream.builder();
        for (int ring = 0; ring <= rings; ring++) {
            float angle = FastMath.PI * ring / rings;
            float radius = ring == rings ? 0 : FastMath.sin(angle);
            for (int meridian = 0; meridian < meridians; meridian++) {
                float turn = FastMath.TWO_PI * meridian / meridians;
                int here = ring * meridians + meridian, next = ring * meridians + (meridian + 1) % meridians;
                points[here] = move.apply(
                        new Vector3f(radius * FastMath.cos(turn), FastMath.cos(angle), radius * FastMath.sin(turn)));
                if (ring > 0 && ring < rings) {
                    corners.add(here).add(here - meridians).add(next);
                    corners.add(here).add(next).add(next + meridians);
                }
            }
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(points));
        mesh.setBuffer(VertexBuffer.Type.Index, 3, corners.build().toArray());
        Normals.addTo(mesh);
        mesh.updateBound();
        return mesh;
    }

    private static float longitude(Vector3f p) {
        return FastMath.atan2(p.z, p.x);
    }

    /** The p-norm, whose unit ball is a sphere at a power of 2 and tends to a cube as the power grows. */
    private static float norm(float power, float x, float y, float z) {
        double sum = Math.pow(Math.abs(x), power) + Math.pow(Math.abs(y), power) + Math.pow(Math.abs(z), power);
        return (float) Math.pow(sum, 1 / power);
    }
}
