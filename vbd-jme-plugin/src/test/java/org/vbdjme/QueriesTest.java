package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.math.FastMath;
import com.jme3.math.Plane;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Ray casts and overlaps. */
class QueriesTest extends GameTest {
    private final VbdAppState physics = game.physics;

    @BeforeEach
    void floatEverything() {
        weightless();
    }

    @OnBothBackends
    void raysAgreeWithJmesOwnOnABodyThatWobblesAndSpins(Backend backend) {
        physics.setBackend(backend);
        Geometry ring = new Geometry("ring", new Torus(16, 8, 0.12f, 0.3f));
        ring.setLocalScale(1, -1.5f, 2);
        VbdSoftBodyControl body = game.add(ring, Scenes.cubeControl());
        body.setResolution(5);
        body.deform(p -> p.x *= 0.8f);
        body.setAngularVelocity(new Vector3f(1, 2, 3));
        Random random = new Random(1);
        int hits = 0;
        game.run(1);
        for (int i = 0; i < 400; i++) {
            game.run(i % 50 == 0 ? 1 : 0);
            Vector3f origin = around(random, 2);
            Ray ray = new Ray(origin, around(random, 0.5f).subtractLocal(origin).normalizeLocal());
            CollisionResults results = new CollisionResults();
            ring.collideWith(ray, results);
            CollisionResult expected = results.getClosestCollision();
            RayHit hit = physics.castRay(ray);
            assertEquals(expected == null, hit == null);
            if (hit != null) {
                hits++;
                assertEquals(expected.getDistance(), hit.getDistance(), 1e-3f);
                assertNear(expected.getContactPoint(), hit.getPoint(), 1e-3f);
                assertEquals(1, Math.abs(expected.getContactNormal().dot(hit.getNormal())), 1e-3f);
                assertTrue(hit.getNormal().dot(ray.getDirection()) < 0);
            }
        }
        assertTrue(hits > 100 && hits < 350, "hits: " + hits);
    }

    @Test
    void hitsComeNearestFirstWithinTheLimitAndTheMask() {
        VbdSoftBodyControl far = Scenes.addCoarseCube(game, 0, -2, 0), near = Scenes.addCoarseCube(game, 0, 1, 0);
        Scenes.addFloor(game);
        far.setCollisionGroups(6);
        Ray ray = down(0, 0);
        assertNull(physics.castRay(ray));
        game.run(2);

        assertEquals(
                List.of(near, far),
                physics.castRayAll(ray).stream().map(RayHit::getControl).toList());
        assertSame(near, physics.castRay(ray).getControl());
        assertEquals(3.75f, physics.castRay(ray).getDistance(), 1e-4f);
        assertNear(Vector3f.UNIT_Y, physics.castRay(ray).getNormal(), 1e-4f);
        assertSame(far, physics.castRay(ray, 2).getControl());
        assertEquals(List.of(), physics.castRayAll(ray, 8));
        assertEquals(List.of(far), physics.findOverlapping(new BoundingSphere(9, Vector3f.ZERO), 4));
        ray.setLimit(3.8f);
        assertEquals(1, physics.castRayAll(ray).size());
        ray.setLimit(3.7f);
        assertNull(physics.castRay(ray));
    }

    @Test
    void queriesFollowATeleportAtOnceAndForgetABodyThatHasGone() {
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        game.run(2);
        assertNotNull(physics.castRay(down(0, 0)));

        body.getSpatial().move(5000, 1, 0);
        assertNull(physics.castRay(down(0, 0)));
        assertEquals(1.25f, physics.castRay(down(5000.2f, 0)).getPoint().y, 1e-4f);
        body.getSpatial().removeFromParent();
        assertNull(physics.castRay(down(5000.2f, 0)));
        assertEquals(List.of(), ball(5000, 1, 0, 1));
    }

    @Test
    void noRaySlipsThroughAClothsVerticesOrEdgesFromEitherSide() {
        Cloths.add(game, 5);
        game.run(2);
        for (int i = 0; i < 49; i++) {
            int row = i / 7;
            float x = (1 + i % 7) / 8f, z = (1 + row) / 8f;
            assertNear(new Vector3f(x, 0, z), physics.castRay(down(x, z)).getPoint(), 1e-3f);
            Ray up = new Ray(new Vector3f(x, -1, z), Vector3f.UNIT_Y);
            assertEquals(-1, physics.castRay(up).getNormal().y, 1e-3f);
        }
    }

    @Test
    void aRopeIsHitAtItsRadiusAndNotWhereItHasBeenCutAway() {
        VbdRopeControl rope =
                game.add(new Geometry("rope"), new VbdRopeControl(new Vector3f(-1, 0, 0), new Vector3f(1, 0, 0)));
        rope.setRadius(0.05f);
        rope.setDrag(0);
        rope.setSelfCollision(false);
        game.run(2);
        assertEquals(0.05f, physics.castRay(down(0.5f, 0)).getPoint().y, 0.005f);
        assertNull(physics.castRay(down(0.5f, 0.06f)));
        assertEquals(List.of(rope), ball(0.5f, 0, 0, 0.001f));

        rope.cut(new Plane(Vector3f.UNIT_X, 0.01f));
        rope.grab(new Vector3f(1, 0, 0)).moveTo(new Vector3f(1.4f, 0, 0));
        game.run(60);
        assertNull(physics.castRay(down(0.2f, 0)));
        assertEquals(List.of(rope), physics.findOverlapping(new BoundingSphere(0.02f, rope.getEndPosition(null))));
        assertNotNull(physics.castRay(down(-0.5f, 0)));
    }

    @Test
    void aNetworkIsHitOnItsSpringsAndNotBetweenThem() {
        SpringNetwork corner = new SpringNetwork();
        int middle = corner.addParticle(Vector3f.ZERO, 1);
        corner.addSpring(middle, corner.addParticle(Vector3f.UNIT_X, 1), 100);
        corner.addSpring(middle, corner.addParticle(Vector3f.UNIT_Z, 1), 100);
        VbdNetworkControl net = game.add(new Geometry("net"), new VbdNetworkControl(corner));
        game.run(2);
        assertSame(net, physics.castRay(down(0, 0.5f)).getControl());
        assertNull(physics.castRay(down(0.3f, 0.3f)));
    }

    @Test
    void volumesMeetTheSurfaceAndNotJustTheBound() {
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        body.getSpatial().rotate(0, FastMath.QUARTER_PI, 0);
        game.run(2);

        // A face is 0.25 m from the centre, along the diagonal of x and z.
        float gap = 0.3f * FastMath.sqrt(2) - 0.25f, halfSide = gap / FastMath.sqrt(2);
        assertEquals(List.of(), ball(0.3f, 0, 0.3f, gap - 0.002f));
        assertEquals(List.of(body), ball(0.3f, 0, 0.3f, gap + 0.002f));
        assertEquals(List.of(), box(0.3f, 0, 0.3f, halfSide - 0.002f));
        assertEquals(List.of(body), box(0.3f, 0, 0.3f, halfSide + 0.002f));
        assertEquals(List.of(body), box(0, 0, 0, 0.01f));
        assertEquals(List.of(body), ball(0, 0, 0, 0));
        assertEquals(List.of(body), box(0, 0, 0, 100));
    }

    @Test
    void aRingsHoleAndABalloonsAirAreOutside() {
        VbdSoftBodyControl ring = game.add(new Geometry("ring", new Torus(16, 8, 0.12f, 0.3f)), Scenes.cubeControl());
        ring.setResolution(5);
        VbdClothControl balloon =
                game.add(new Geometry("balloon", new Sphere(8, 8, 0.5f)).move(3, 0, 0), new VbdClothControl());
        game.run(2);

        assertEquals(List.of(), ball(0, 0, 0, 0.1f));
        assertEquals(List.of(ring), ball(0.3f, 0, 0, 0.01f));
        assertEquals(List.of(), ball(3, 0, 0, 0.1f));
        assertEquals(List.of(balloon), ball(3, 0, 0, 0.6f));
    }

    @Test
    void aBoxOfFiveSeparateSidesHasAnInsideAndTellsWhichSideIsHit() {
        Node crate = new Node("crate");
        float[][] turns = {{0, 0}, {0, 1}, {0, 2}, {0, 3}, {-1, 0}};
        for (float[] turn : turns) {
            Geometry side = new Geometry(turn[0] == 0 ? "wall" : "lid", new CenterQuad(1, 1));
            side.rotate(turn[0] * FastMath.HALF_PI, turn[1] * FastMath.HALF_PI, 0);
            crate.attachChild(side.move(side.getLocalRotation().mult(new Vector3f(0, 0, 0.5f))));
        }
        VbdSoftBodyControl body = game.add(crate, Scenes.cubeControl());
        body.setResolution(3);
        game.run(2);

        assertEquals(List.of(body), ball(0.1f, 0.1f, 0, 0.05f));
        assertEquals("lid", physics.castRay(down(0.1f, 0.2f)).getGeometry().getName());
    }

    @Test
    void aBadQueryNamesItsFault() {
        Ray lost = down(Float.NaN, 0), aimless = down(0, 0), backward = down(0, 0);
        aimless.direction.zero();
        backward.setLimit(-1);
        assertRefused("ray must be given", () -> physics.castRay(null));
        assertRefused("origin", () -> physics.castRay(lost));
        assertRefused("direction", () -> physics.castRayAll(aimless));
        assertRefused("limit", () -> physics.castRay(backward));
        assertRefused("volume must be given", () -> physics.findOverlapping(null));
        assertRefused("centre", () -> ball(0, Float.NaN, 0, 1));
        assertRefused("radius", () -> ball(0, 0, 0, -1));
        assertRefused("extent", () -> box(0, 0, 0, Float.NaN));
    }

    private static void assertRefused(String word, Executable query) {
        String message = assertThrows(IllegalArgumentException.class, query).getMessage();
        assertTrue(message.contains(word), message);
    }

    private List<VbdDeformableControl> ball(float x, float y, float z, float radius) {
        return physics.findOverlapping(new BoundingSphere(radius, new Vector3f(x, y, z)));
    }

    private List<VbdDeformableControl> box(float x, float y, float z, float half) {
        return physics.findOverlapping(new BoundingBox(new Vector3f(x, y, z), half, half, half));
    }

    private static Ray down(float x, float z) {
        return new Ray(new Vector3f(x, 5, z), new Vector3f(0, -1, 0));
    }

    private static Vector3f around(Random random, float reach) {
        return new Vector3f(random.nextFloat(), random.nextFloat(), random.nextFloat())
                .subtractLocal(0.5f, 0.5f, 0.5f)
                .multLocal(2 * reach);
    }
}
