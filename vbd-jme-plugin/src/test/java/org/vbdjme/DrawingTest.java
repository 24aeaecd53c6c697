package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.bounding.BoundingSphere;
import com.jme3.collision.CollisionResults;
import com.jme3.math.FastMath;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** What the player sees of a body: normals, tangents, bounds and picks. */
class DrawingTest extends GameTest {
    @OnBothBackends
    void normalsAndTangentsTurnWithTheBodyAndHardEdgesStayHard(Backend backend) {
        game.physics.setBackend(backend);
        weightless();
        for (Mesh mesh : List.of(new Sphere(12, 16, 0.25f), new Box(0.25f, 0.25f, 0.25f))) {
            Geometry model = new Geometry("model", mesh);
            MikktspaceTangentGenerator.generate(model);
            Geometry still = model.clone();
            // An anchor leaves the spatial unturned, so the turn must be in the buffers.
            Node anchor = addNode("anchor", 0, 0, 0);
            VbdSoftBodyControl body = game.add(model, Scenes.cubeControl());
            body.setResolution(4);
            body.pin(new BoundingSphere(1, new Vector3f()), anchor);
            game.run(1);
            for (int i = 0; i < 10; i++) {
                frame(() -> anchor.rotate(FastMath.HALF_PI / 10, 0, 0));
            }
            body.unpinAll();
            body.setAngularVelocity(Vector3f.ZERO);
            for (int i = 0; i < 3; i++) {
                for (Type type : List.of(Type.Normal, Type.Tangent)) {
                    assertNear(
                            turned(anchor, Drawn.vectors(still, type)),
                            turned(model, Drawn.vectors(model, type)),
                            2 * FastMath.DEG_TO_RAD);
                }
                game.run(1);
            }
        }
    }

    @OnBothBackends
    void boundsHoldEveryVertexOfAFallAndAPickHitsTheDeformedMesh(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        VbdSoftBodyControl body = Scenes.addCube(game, 0, 10.25f, 0);
        Spatial cube = body.getSpatial();
        cube.setCullHint(Spatial.CullHint.Always);
        float leastHeight = 1;
        for (int frame = 0; frame < 120; frame++) {
            game.run(1);
            for (Vector3f vertex : Drawn.vertices(cube)) {
                assertEquals(0, cube.getWorldBound().distanceToEdge(vertex), 1e-5f);
            }
            List<Vector3f> top = Drawn.vertices(cube).subList(16, 20);
            IndexBuffer indices = ((Geometry) cube).getMesh().getIndicesAsList();
            Vector3f a = top.get(indices.get(24) - 16),
                    b = top.get(indices.get(25) - 16),
                    c = top.get(indices.get(26) - 16);
            Vector3f target = a.add(b).addLocal(c).divideLocal(3);
            Vector3f normal = FastMath.computeNormal(a, b, c);
            CollisionResults hits = new CollisionResults();
            cube.collideWith(new Ray(target.add(normal), normal.negate()), hits);
            assertNear(target, hits.getClosestCollision().getContactPoint(), 1e-4f);
            leastHeight = Math.min(leastHeight, Drawn.size(cube).y);
        }
        assertTrue(leastHeight < 0.4f, "the landing squashes it");
    }

    @Test
    void geometriesThatShareAMeshEachGetTheirOwnAndThenGiveItBack() {
        Geometry soft = Scenes.cube(0, 0, 0), plain = soft.clone();
        Mesh shared = soft.getMesh();
        List<Vector3f> rest = Drawn.vertices(plain);
        VbdSoftBodyControl body = game.add(soft, Scenes.cubeControl());
        body.deform(p -> p.y *= 0.5f);
        game.run(2);
        assertTrue(Drawn.size(soft).y < 0.45f);
        assertEquals(rest, Drawn.vertices(plain));

        soft.removeControl(body);
        assertSame(shared, soft.getMesh());
    }

    private static List<Vector3f> turned(Spatial spatial, List<Vector3f> vectors) {
        return vectors.stream().map(spatial.getWorldRotation()::mult).toList();
    }
}
