package org.vbdjme.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.vbdjme.scene.Models.assertNear;
import static org.vbdjme.scene.Models.floats;
import static org.vbdjme.scene.Models.geometries;
import static org.vbdjme.scene.Models.mapped;
import static org.vbdjme.scene.Models.randomRotation;
import static org.vbdjme.scene.Models.rig;
import static org.vbdjme.scene.Models.vector;

import com.jme3.math.Matrix3f;
import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Sphere;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.mesh.Solid;
import org.vbdjme.scene.Models.Rig;
import org.vbdjme.testing.SharedFiles;

class DeformerTest {
    private static Geometry withTangents(Mesh mesh) {
        Geometry geometry = new Geometry("model", mesh);
        MikktspaceTangentGenerator.generate(geometry);
        return geometry;
    }

    @ParameterizedTest
    @ValueSource(floats = {1, -1})
    void flatFacesKeepTheirOwnNormalsUnderShearAndInversion(float flip) {
        Geometry geometry = withTangents(new Box(1, 0.5f, 0.7f));
        Mesh rest = geometry.getMesh();
        rest.setBuffer(Type.Binormal, 3, mapped(floats(rest, Type.Normal), n -> new Vector3f(n.y, n.z, n.x)));
        Node owner = new Node();
        owner.attachChild(geometry.rotate(0.3f, 0.5f, 0.7f).scale(1, 2, 0.5f));
        Matrix3f shear = new Matrix3f(1.2f, 0.4f, 0, -0.3f, 0.6f * flip, 0.1f, 0.2f, 0, 1.5f);
        rig(owner).show(shear::mult);

        Mesh mesh = geometry.getMesh();
        Triangle triangle = new Triangle();
        for (int t = 0; t < mesh.getTriangleCount(); t++) {
            mesh.getTriangle(t, triangle);
            int v = mesh.getIndexBuffer().get(3 * t);
            assertNear(triangle.getNormal(), vector(mesh, Type.Normal, v), 1e-4f);
            for (Type type : List.of(Type.Tangent, Type.Binormal)) {
                Vector3f carried = shear.mult(geometry.localToWorld(vector(rest, type, v), null));
                assertNear(geometry.worldToLocal(carried, null).normalize(), vector(mesh, type, v), 1e-4f);
            }
            assertEquals(floats(rest, Type.Tangent)[4 * v + 3], floats(mesh, Type.Tangent)[4 * v + 3]);
        }
    }

    @Test
    void normalsFollowASmoothBendAndSeamsStayShut() {
        Geometry geometry = new Geometry("ball", new Sphere(16, 16, 1));
        Mesh rest = geometry.getMesh();
        rig(geometry, List.of(geometry), 16).show(p -> p.add(0, 0.3f * p.x * p.x, 0));
        Mesh mesh = geometry.getMesh();
        int seams = 0;
        for (int v = 0; v < rest.getVertexCount(); v++) {
            Vector3f p = vector(rest, Type.Position, v);
            Vector3f implicitGradient = new Vector3f(p.x - 0.6f * p.x * p.y, p.y, p.z);
            assertNear(implicitGradient.normalize(), vector(mesh, Type.Normal, v), 0.03f);
            for (int other = 0; other < v; other++) {
                if (p.equals(vector(rest, Type.Position, other))) {
                    seams++;
                    assertEquals(vector(mesh, Type.Position, other), vector(mesh, Type.Position, v));
                    assertEquals(vector(mesh, Type.Normal, other), vector(mesh, Type.Normal, v));
                }
            }
        }
        assertEquals(14, seams);
    }

    @Test
    void directionsStayUnitWhenTheBodyCollapses() {
        Geometry geometry = withTangents(new Box(1, 1, 1));
        Rig rig = rig(geometry);
        Random random = new Random(1);
        List<UnaryOperator<Vector3f>> collapses = List.of(
                p -> p.multLocal(1, 0, 1),
                p -> p.multLocal(1, 0, 0),
                Vector3f::zero,
                p -> p.mult(1e15f),
                p -> randomRotation(random).mult(p));
        for (UnaryOperator<Vector3f> collapse : collapses) {
            rig.show(collapse);
            assertUnitDirections(geometry.getMesh());
        }
        rig.model().show(rig.frame(p -> p), rig.frame(p -> p.multLocal(-1, -1, 1)), 0.5f, null);
        assertUnitDirections(geometry.getMesh());
    }

    private static void assertUnitDirections(Mesh mesh) {
        for (int v = 0; v < mesh.getVertexCount(); v++) {
            assertEquals(1, vector(mesh, Type.Normal, v).length(), 1e-5f);
            assertEquals(1, vector(mesh, Type.Tangent, v).length(), 1e-5f);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"spot.obj", "teapot.obj", "beetle.obj", "Models/gltf/duck/Duck.gltf"})
    void theRestPoseGivesBackRealModels(String name) {
        Spatial model = SharedFiles.assets().loadModel(name);
        List<Mesh> originals = geometries(model).stream().map(Geometry::getMesh).toList();
        rig(model, geometries(model), 6).show(p -> p);
        for (int g = 0; g < originals.size(); g++) {
            Mesh original = originals.get(g), shown = geometries(model).get(g).getMesh();
            assertEquals(original.getBufferList().size(), shown.getBufferList().size());
            for (Type type : RestPart.DEFORMING_TYPES) {
                if (original.getBuffer(type) != null) {
                    assertArrayEquals(floats(original, type), floats(shown, type), 1e-4f);
                }
            }
        }
    }

    @Test
    void refusesASolidMadeForAnotherModel() {
        Solid other = rig(new Geometry("quad", new Quad(1, 1))).solid();
        DrawnModel model = rig(new Geometry("box", new Box(1, 1, 1))).model();
        assertThrows(IllegalArgumentException.class, () -> new Deformer(model, other));
    }
}
