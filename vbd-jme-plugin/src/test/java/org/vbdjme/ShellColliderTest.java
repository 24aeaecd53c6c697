package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Cylinder;
import com.jme3.scene.shape.Line;
import com.jme3.scene.shape.Torus;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.scene.ColliderFit;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Colliders that are made of triangles. */
class ShellColliderTest extends GameTest {
    private final VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0.3f, 0);

    private float bottom() {
        return Drawn.min(body.getSpatial()).y;
    }

    private static Geometry triangle() {
        Mesh mesh = new Mesh();
        mesh.setBuffer(Type.Position, 3, new float[] {-3, 0, -1, 3, 0, -1, 0, 0, 3});
        mesh.updateBound();
        return new Geometry("triangle", mesh);
    }

    @OnBothBackends
    void oneTriangleStopsABodyAt50MetresASecondAndNoneBesideIt(Backend backend) {
        game.physics.setBackend(backend);
        game.add(triangle(), new VbdColliderControl());
        VbdSoftBodyControl beside = Scenes.addCoarseCube(game, 2.5f, 0.3f, 2.5f);
        body.setVelocity(new Vector3f(0, -50, 0));
        for (int frame = 0; frame < 40; frame++) {
            game.run(1);
            assertTrue(body.getCenterOfMass(null).y > 0, () -> "at " + body.getCenterOfMass(null));
        }
        assertTrue(Drawn.max(beside.getSpatial()).y < -1);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "CYLINDER", "HULL", "MESH", "SHEET"})
    void aBodyRestsOnAMirroredDrumAndFallsPastItsRim(ColliderShape shape) {
        Geometry drum = new Geometry("drum", new Cylinder(2, 32, 1, 1, true));
        drum.rotate(FastMath.HALF_PI, 0, 0).scale(-2, 2, 1).move(0, -0.5f, 0);
        game.add(drum, new VbdColliderControl()).setShape(shape);
        VbdSoftBodyControl beside = Scenes.addCoarseCube(game, 1.8f, 0.3f, 1.8f);
        game.run(60);
        assertEquals(0, bottom(), 0.005f);
        assertTrue(Drawn.max(beside.getSpatial()).y < -2);
    }

    @Test
    void aHullFillsARingsHole() {
        Geometry ring = new Geometry("ring", new Torus(16, 16, 0.25f, 1));
        VbdColliderControl collider =
                game.add(ring.rotate(FastMath.HALF_PI, 0, 0).move(0, -0.25f, 0), new VbdColliderControl());
        collider.setShape(ColliderShape.HULL);
        game.run(60);
        assertEquals(0, bottom(), 0.005f);

        collider.setShape(ColliderShape.AUTO);
        game.run(60);
        assertTrue(bottom() < -2);
    }

    @Test
    void terrainCarriesABodyOnItsSeamsAndFollowsAnEdit() {
        TerrainQuad terrain = new TerrainQuad("terrain", 9, 17, new float[17 * 17]);
        game.add(terrain, new VbdColliderControl());
        game.run(60);
        assertEquals(0, bottom(), 0.005f);

        for (int i = 0; i < 9; i++) {
            terrain.setHeight(new Vector2f(i % 3 - 1, i / 3 - 1), -0.2f);
        }
        game.run(90);
        assertEquals(-0.2f, bottom(), 0.005f);
    }

    @Test
    void aGrowingBoxLiftsABodySmoothlyAndHoldsItWhenItStops() {
        Geometry plinth = new Geometry("plinth", new Box(1, 1, 1));
        game.add(plinth.move(0, -1, 0), new VbdColliderControl());
        game.run(40);
        for (int frame = 0; frame < 90; frame++) {
            frame(() -> plinth.setLocalScale(plinth.getLocalScale().add(0, 0.3f / 60, 0)));
        }
        assertEquals(0.3f, body.getVelocity(null).y, 0.03f);
        game.run(90);
        assertEquals(0.45f, bottom(), 0.005f);
    }

    @Test
    void geometriesThatShareAMeshShareItsShell() throws Exception {
        game.run(1);
        ColliderFits fits = game.physics.simulation().fits;
        Mesh mesh = new Torus(16, 16, 0.25f, 1);
        ColliderFit first = fits.sourceOf(new Geometry("a", mesh))
                .fit(ColliderShape.AUTO, Vector3f.UNIT_XYZ)
                .get();
        ColliderFit second = fits.sourceOf(new Geometry("b", mesh))
                .fit(ColliderShape.AUTO, new Vector3f(1, 2, 3))
                .get();
        assertSame(first.shape().shell(), second.shape().shell());
    }

    @Test
    void inRealTimeABodyWaitsForALevelThatIsStillBeingBuilt() throws InterruptedException {
        game.physics.setPacing(Pacing.REAL_TIME);
        weightless();
        runUntil(body::isReady);
        CountDownLatch busy = new CountDownLatch(1);
        game.physics.simulation().build(() -> {
            busy.await();
            return busy;
        });
        VbdColliderControl level =
                game.add(new Geometry("level", Curtain.grid(60, 8)).move(-4, 0, -4), new VbdColliderControl());
        game.physics.setGravity(new Vector3f(0, -Scenes.GRAVITY, 0));
        for (int frame = 0; frame < 60; frame++) {
            game.run(1);
            Thread.sleep(2);
        }
        assertFalse(level.isReady());
        assertEquals(0.05f, bottom(), 0.001f);

        busy.countDown();
        runUntil(() -> level.isReady() && body.isAsleep());
        assertEquals(0, bottom(), 0.005f);
    }

    @Test
    void aShapeThatNeedsTrianglesIsRefusedByNameUntilAnotherIsChosen() {
        VbdColliderControl wire =
                game.add(new Geometry("wire", new Line(Vector3f.ZERO, Vector3f.UNIT_X)), new VbdColliderControl());
        wire.setShape(ColliderShape.MESH);
        game.run(3);
        assertEquals(1, log.count("\"wire\"", "no triangles"));

        wire.setShape(ColliderShape.CAPSULE);
        game.run(1);
        assertNull(wire.getFailure());
    }
}
