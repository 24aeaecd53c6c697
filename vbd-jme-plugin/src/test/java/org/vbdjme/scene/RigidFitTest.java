package org.vbdjme.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Crates.at;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.math.FastMath;
import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Dome;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Torus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.mesh.Mass;
import org.vbdjme.mesh.Masses;
import org.vbdjme.mesh.Outline;
import org.vbdjme.mesh.Shell;

/** The shapes and the mass that a rigid model gets. */
class RigidFitTest {
    @Test
    void aCapsulesMassIsThatOfItsHull() {
        Shell hull = new Outline()
                .ball(new Vector3f(0, 0.5f, 0), 0.4f)
                .ball(new Vector3f(0, -0.5f, 0), 0.4f)
                .hull();
        assertAlike(Masses.capsule(0.5f, 0.4f), Masses.of(hull), 0.02f);
    }

    @Test
    void boxesThatAreTurnedAndMirroredAddUpToTheBoxThatTheyFill() {
        Node model = new Node("model");
        model.attachChild(new Geometry("left", new Box(1, 2, 3)).move(9, 0, 0).scale(-1, 1, 1));
        model.attachChild(new Geometry("right", new Box(1, 1, 3))
                .move(11, 0, 0)
                .scale(2, 1, 1)
                .rotate(0, 0, FastMath.HALF_PI));
        RigidFit fit = fit(model);
        assertEquals(
                2,
                fit.parts().stream()
                        .filter(part -> part.shape().shell() == null)
                        .count());
        Matrix3f spread = new Matrix3f(4f / 3, 0, 0, 0, 4f / 3, 0, 0, 0, 3);
        assertAlike(new Mass(96, new Vector3f(10, 0, 0), spread), fit.mass(), 1e-4f);
    }

    @Test
    void aFineRingKeepsItsMassAndItsFormInFewFaces() {
        float wire = 0.1f, radius = 0.4f;
        RigidFit fit = fit(new Geometry("ring", new Torus(96, 48, wire, radius)));
        float around = radius * radius / 2 + 3 * wire * wire / 8;
        Matrix3f spread = new Matrix3f(around, 0, 0, 0, around, 0, 0, 0, wire * wire / 4);
        assertAlike(new Mass(2 * FastMath.sqr(FastMath.PI * wire) * radius, new Vector3f(), spread), fit.mass(), 0.01f);

        Shell shell = fit.parts().get(0).shape().shell();
        assertTrue(shell.oneSided && shell.faces.length <= 3000);
        assertEquals(shell.pointCount(), shell.faces.length / 6, "by Euler, it is closed and has one hole");
        for (int at = 0; at < shell.points.length; at += 3) {
            double out = Math.hypot(shell.points[at], shell.points[at + 1]) - radius;
            assertEquals(wire, Math.hypot(out, shell.points[at + 2]), 0.012);
        }
        assertAlike(fit.mass(), Masses.of(shell), 0.04f);
    }

    @Test
    void aModelThatIsCutUpByItsMaterialsIsOneSolid() {
        Node model = new Node("model");
        for (int half = 0; half < 2; half++) {
            Mesh faces = new Box(1, 2, 3);
            int[] corners = MeshReader.triangles(faces, faces.getVertexCount());
            faces.clearBuffer(VertexBuffer.Type.Index);
            faces.setBuffer(VertexBuffer.Type.Index, 3, Arrays.copyOfRange(corners, 18 * half, 18 * half + 18));
            model.attachChild(new Geometry("half", faces));
        }
        RigidFit fit = fit(model);
        assertEquals(1, fit.parts().size());
        assertAlike(Masses.box(1, 2, 3), fit.mass(), 1e-4f);
    }

    @Test
    void aBowlStaysOpenAndACardGetsAThickness() {
        RigidFit bowl = fit(new Geometry("bowl", new Dome(Vector3f.ZERO, 16, 32, 1, false)));
        Shell shell = bowl.parts().get(0).shape().shell();
        assertTrue(!shell.oneSided && shell.faces.length < 3 * 500);
        assertNear(new Vector3f(0, 0.42f, 0), bowl.mass().centre(), 0.08f);
        assertEquals(
                2 * 1 * 0.04f, fit(new Geometry("card", new Quad(2, 1))).mass().volume(), 1e-5f);
    }

    private static RigidFit fit(Spatial model) {
        List<RigidFit.Piece> pieces = new ArrayList<>();
        model.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry geometry) {
                pieces.add(RigidFit.Piece.of(model, geometry, new ColliderMesh(geometry)));
            }
        });
        return RigidFit.auto(pieces);
    }

    private static void assertAlike(Mass expected, Mass actual, float share) {
        float squaredSize = expected.spread().get(0, 0) + expected.spread().get(1, 1);
        assertEquals(expected.volume(), actual.volume(), share * expected.volume());
        assertNear(expected.centre(), actual.centre(), share * FastMath.sqrt(squaredSize));
        for (int row = 0; row < 3; row++) {
            assertNear(expected.spread().getRow(row), actual.spread().getRow(row), share * squaredSize / 2);
        }
    }
}
