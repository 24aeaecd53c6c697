package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.VbdContact.Phase.BEGAN;
import static org.vbdjme.VbdContact.Phase.CONTINUED;
import static org.vbdjme.VbdContact.Phase.ENDED;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** What listeners hear, and when. */
class ContactListenerTest extends GameTest {
    private static final float WEIGHT = Scenes.CUBE_MASS * Scenes.GRAVITY;

    private final List<VbdContact> heard = new ArrayList<>();

    @OnBothBackends
    void aCubeAtRestPressesWithItsWeightAndSleepEndsNothing(Backend backend) {
        game.physics.setBackend(backend);
        VbdColliderControl floor = Scenes.addFloor(game);
        VbdSoftBodyControl cube = addRestingCube(2);
        List<VbdContact> felt = new ArrayList<>();
        cube.addContactListener(heard::add);
        floor.addContactListener(felt::add);
        assertTrue(Scenes.runUntilAsleep(game, cube, 600));
        int count = heard.size();
        game.run(30);

        assertEquals(count, heard.size());
        assertEquals(List.of(BEGAN), changes());
        VbdContact contact = last(heard), reaction = last(felt);
        assertSame(cube, contact.getControl());
        assertSame(floor, contact.getOther());
        assertSame(floor.getSpatial(), contact.getOtherSpatial());
        assertNear(new Vector3f(2, 0, 0), contact.getPoint(), 0.02f);
        assertNear(Vector3f.UNIT_Y, contact.getNormal(), 0.01f);
        assertNear(new Vector3f(0, WEIGHT, 0), contact.getForce(), 0.03f * WEIGHT);
        assertEquals(WEIGHT / 60, contact.getNormalImpulse(), 0.03f * WEIGHT / 60);
        assertSame(floor.getSpatial(), reaction.getSpatial());
        assertSame(cube, reaction.getOther());
        assertEquals(contact.getImpulse().negate(), reaction.getImpulse());
        assertEquals(contact.getNormal().negate(), reaction.getNormal());

        cube.setVelocity(new Vector3f(0, 4, 0));
        game.run(10);
        assertEquals(List.of(BEGAN, ENDED), changes());
        assertEquals(0, last(heard).getNormalImpulse());
    }

    @OnBothBackends
    void twoBodiesThatMeetAreOnePairWhoseImpulsesAreTheirChangeOfMomentum(Backend backend) {
        game.physics.setBackend(backend);
        weightless();
        VbdSoftBodyControl left = Scenes.addCoarseCube(game, -0.3f, 0, 0);
        VbdSoftBodyControl right = Scenes.addCoarseCube(game, 0.3f, 0, 0);
        left.setVelocity(new Vector3f(2, 0, 0));
        Vector3f received = new Vector3f();
        right.addContactListener(contact -> received.addLocal(contact.getImpulse()));
        game.physics.addContactListener(heard::add);
        for (int frame = 0; frame < 40; frame++) {
            int before = heard.size();
            game.run(1);
            assertTrue(heard.size() <= before + 1);
        }

        assertEquals(BEGAN, heard.get(0).getPhase());
        assertEquals(ENDED, last(heard).getPhase());
        VbdContact middle = heard.get(heard.size() / 2);
        assertEquals(middle.getControl() == right ? 1 : -1, middle.getNormal().x, 0.05f);
        assertTrue(received.x > Scenes.CUBE_MASS);
        assertNear(right.getVelocity(null).mult(Scenes.CUBE_MASS), received, 0.1f * received.x);
    }

    @OnBothBackends
    void aStackKeepsItsContactsThroughSleepAndWaking(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        VbdSoftBodyControl lower = addRestingCube(0), upper = addRestingCube(0);
        upper.getSpatial().move(0, 0.49f, 0).scale(0.8f);
        upper.addContactListener(heard::add);
        assertTrue(Scenes.runUntilAsleep(game, upper, 600));
        assertSame(lower, last(heard).getOther());
        assertEquals(upper.getMass() * Scenes.GRAVITY, last(heard).getForce().y, 0.03f * WEIGHT);

        heard.clear();
        lower.applyImpulse(new Vector3f(1, 0, 0));
        game.run(5);
        assertFalse(heard.isEmpty());
        assertEquals(List.of(), changes());
        lower.getSpatial().move(3, 0, 0);
        game.run(3);
        assertEquals(List.of(ENDED), changes());
    }

    @ParameterizedTest
    @CsvSource({"JAVA, BOX", "JAVA, PLANE", "JAVA, MESH", "OPENCL, BOX", "OPENCL, MESH"})
    void frictionIsInTheImpulseAndNotInTheNormal(Backend backend, ColliderShape shape) {
        if (backend == Backend.OPENCL) {
            Scenes.assumeOpenCl();
        }
        game.physics.setBackend(backend);
        VbdColliderControl floor = Scenes.addFloor(game);
        floor.setShape(shape);
        floor.setFriction(0.3f);
        VbdSoftBodyControl cube = addRestingCube(0);
        cube.setFriction(0.3f);
        cube.setVelocity(new Vector3f(4, 0, 0));
        cube.addContactListener(heard::add);
        game.run(30);

        assertNear(Vector3f.UNIT_Y, last(heard).getNormal(), 0.01f);
        assertEquals(-0.3f, last(heard).getImpulse().x / last(heard).getNormalImpulse(), 0.03f);
    }

    @Test
    void aBallsNormalPointsFromItsCentre() {
        weightless();
        game.add(new Geometry("ball", new Sphere(16, 16, 2)).move(-1.5f, -1.5f, 0), new VbdColliderControl());
        VbdSoftBodyControl cube = Scenes.addCoarseCube(game, 0.2f, 0.2f, 0);
        cube.setVelocity(new Vector3f(0, -1, 0));
        cube.addContactListener(heard::add);
        game.run(15);

        Vector3f radial = heard.get(0).getPoint().add(1.5f, 1.5f, 0);
        assertEquals(2, radial.length(), 0.03f);
        assertNear(radial.normalize(), heard.get(0).getNormal(), 0.02f);
    }

    @Test
    void aClothOnAColliderOfTwoPartsIsOneContact() {
        Node table = new Node("table");
        table.attachChild(new Geometry("leaf", new Box(1, 0.5f, 2)).move(-0.5f, -0.51f, 0));
        table.attachChild(new Geometry("leaf", new Box(1, 0.5f, 2)).move(1.5f, -0.51f, 0));
        game.add(table, new VbdColliderControl()).addContactListener(heard::add);
        VbdClothControl cloth = Cloths.add(game, 6);
        game.run(40);

        assertTrue(heard.size() < 40);
        assertEquals(-cloth.getMass() * Scenes.GRAVITY, last(heard).getForce().y, 0.2f);
        assertNear(new Vector3f(0.5f, 0, 0.5f), last(heard).getPoint(), 0.05f);
    }

    @Test
    void aSlowFrameTellsOfEachOfItsSteps() {
        Scenes.addFloor(game);
        addRestingCube(0).addContactListener(heard::add);
        game.run(5);
        game.frame(3 / 60f, () -> {});
        heard.clear();
        game.run(1);
        assertEquals(
                List.of(CONTINUED, CONTINUED, CONTINUED),
                heard.stream().map(VbdContact::getPhase).toList());
    }

    @Test
    void inRealTimeListenersRunOnTheRenderThread() throws InterruptedException {
        game.physics.setPacing(Pacing.REAL_TIME);
        Scenes.addFloor(game);
        List<Thread> threads = new ArrayList<>();
        addRestingCube(0).addContactListener(contact -> threads.add(Thread.currentThread()));
        runUntil(() -> threads.size() > 3);
        assertEquals(
                List.of(Thread.currentThread()), threads.stream().distinct().toList());
    }

    @Test
    void aContactEndsWhenEitherSideOrTheStateLeaves() {
        VbdColliderControl floor = Scenes.addFloor(game);
        VbdSoftBodyControl cube = addRestingCube(0);
        Spatial model = cube.getSpatial();
        cube.addContactListener(heard::add);
        game.run(5);
        model.removeControl(cube);
        game.run(3);
        assertEquals(List.of(BEGAN, ENDED), changes());
        assertSame(model, last(heard).getSpatial());

        model.addControl(cube);
        game.run(10);
        floor.setEnabled(false);
        game.run(2);
        assertEquals(ENDED, last(heard).getPhase());

        floor.setEnabled(true);
        game.run(3);
        assertFalse(last(heard).getPhase() == ENDED);
        game.close();
        assertEquals(ENDED, last(heard).getPhase());
    }

    @Test
    void aListenerMayThrowOrChangeTheSceneAndTheListeners() {
        Scenes.addFloor(game);
        VbdSoftBodyControl cube = addRestingCube(0);
        VbdContactListener dismissed = contact -> heard.clear();
        cube.addContactListener(contact -> {
            throw new IllegalStateException("a bug in the game");
        });
        cube.addContactListener(contact -> {
            cube.removeContactListener(dismissed);
            if (contact.getPhase() == BEGAN) {
                contact.getSpatial().removeFromParent();
                addRestingCube(2);
            }
        });
        cube.addContactListener(heard::add);
        cube.addContactListener(dismissed);
        game.run(10);

        assertEquals(List.of(BEGAN, ENDED), changes());
        assertEquals(1, game.physics.getStats().getBodies());
        assertEquals(1, log.count("VbdContactListener", "a bug in the game"));
        assertThrows(IllegalArgumentException.class, () -> cube.addContactListener(null));
    }

    @Test
    void theWorldListensOnlyWhileSomeoneDoesAndACloneHasNoListeners() {
        Scenes.addFloor(game);
        VbdSoftBodyControl cube = addRestingCube(0);
        VbdContactListener listener = heard::add;
        cube.addContactListener(listener);
        root.attachChild(cube.getSpatial().clone().move(2, 0, 0));
        game.run(5);
        assertEquals(1, cube.latest().presses.size());
        assertEquals(List.of(BEGAN), changes());

        cube.removeContactListener(listener);
        game.run(2);
        assertEquals(List.of(), cube.latest().presses);
    }

    private VbdSoftBodyControl addRestingCube(float x) {
        VbdSoftBodyControl cube = Scenes.addCoarseCube(game, x, Scenes.CUBE_SIDE / 2, 0);
        cube.setDamping(0.5f);
        return cube;
    }

    private List<VbdContact.Phase> changes() {
        return heard.stream()
                .map(VbdContact::getPhase)
                .filter(phase -> phase != CONTINUED)
                .toList();
    }

    private static VbdContact last(List<VbdContact> contacts) {
        return contacts.get(contacts.size() - 1);
    }
}
