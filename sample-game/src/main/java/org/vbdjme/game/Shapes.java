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
    private static final int RINGS = 41;
    private static final int MERIDIANS = 80;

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
    static Mesh cushion(float halfSide) {
        return mould(p -> p.multLocal(halfSide / norm(7, p.x, p.y, p.z)));
    }

    /** Five arms, 1.6 m across, lying flat. */
    static Mesh starfish() {
        return mould(p -> {
            float arm = FastMath.sqr(0.5f + 0.5f * FastMath.cos(5 * longitude(p)));
            float reach = 0.4f + 0.45f * arm * (1 - p.y * p.y);
            return p.multLocal(reach, 0.14f, reach);
        });
    }

    /** A pear that stands on its point, at the origin. */
    static Mesh balloon(float radius) {
        return mould(p -> p.multLocal(0.95f + 0.18f * p.y, 1.2f, 0.95f + 0.18f * p.y)
                .addLocal(0, 1.2f, 0)
                .multLocal(radius));
    }

    /** An upright capsule, whose straight part has this length. */
    public static Mesh capsule(float radius, float length) {
        return mould(p -> p.multLocal(radius).addLocal(0, Math.copySign(length / 2, p.y), 0));
    }

    /** A spindle along x, with some half length. */
    static Mesh limb(float radius, float halfLength) {
        return mould(p -> p.multLocal(1 / norm(3, p.y, FastMath.sqrt(p.x * p.x + p.z * p.z), 0))
                .set(p.y * halfLength, -p.x * radius, p.z * radius));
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
        Vector3f[] points = new Vector3f[(RINGS + 1) * MERIDIANS];
        IntStream.Builder corners = IntStream.builder();
        for (int ring = 0; ring <= RINGS; ring++) {
            float angle = FastMath.PI * ring / RINGS;
            float radius = ring == RINGS ? 0 : FastMath.sin(angle);
            for (int meridian = 0; meridian < MERIDIANS; meridian++) {
                float turn = FastMath.TWO_PI * meridian / MERIDIANS;
                int here = ring * MERIDIANS + meridian, next = ring * MERIDIANS + (meridian + 1) % MERIDIANS;
                points[here] = move.apply(
                        new Vector3f(radius * FastMath.cos(turn), FastMath.cos(angle), radius * FastMath.sin(turn)));
                if (ring > 0 && ring < RINGS) {
                    corners.add(here).add(here - MERIDIANS).add(next);
                    corners.add(here).add(next).add(next + MERIDIANS);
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
