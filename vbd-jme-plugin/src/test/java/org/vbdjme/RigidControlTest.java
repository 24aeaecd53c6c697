package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Crates.assertRefused;
import static org.vbdjme.testing.Crates.at;
import static org.vbdjme.testing.Drawn.assertNear;
import static org.vbdjme.testing.Scenes.GRAVITY;

import com.jme3.bounding.BoundingSphere;
import com.jme3.math.FastMath;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Cylinder;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** A rigid body's Control, and its spatial. */
class RigidControlTest extends GameTest {
    @OnBothBackends
    void modelsOfEveryShapeLandAndSleepWithNoTuning(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        Node dumbbell = new Node("dumbbell");
        dumbbell.attachChild(new Geometry("bar", new Box(0.3f, 0.03f, 0.03f)));
        dumbbell.attachChild(new Geometry("left", new Box(0.05f, 0.1f, 0.1f)).move(-0.35f, 0, 0));
        dumbbell.attachChild(new Geometry("right", new Sphere(16, 16, 0.1f)).move(0.38f, 0, 0));
        List<Spatial> models = List.of(
                new Geometry("box", new Box(0.2f, 0.1f, 0.3f)),
                new Geometry("ball", new Sphere(24, 24, 0.2f)),
                new Geometry("drum", new Cylinder(2, 24, 0.3f, 0.15f, true)),
                new Geometry("ring", new Torus(24, 12, 0.06f, 0.25f)),
                new Geometry("card", new Quad(0.4f, 0.3f)),
                dumbbell);
        List<VbdRigidBodyControl> bodies = new ArrayList<>();
        for (Spatial model : models) {
            bodies.add(game.add(model.move(2 * bodies.size(), 0.5f, 0).rotate(1.4f, 0, 0), new VbdRigidBodyControl()));
        }
        for (int frame = 0; frame < 300 && !bodies.stream().allMatch(VbdBodyControl::isAsleep); frame++) {
            game.run(1);
        }
        for (VbdRigidBodyControl body : bodies) {
            assertEquals(
                    0, Drawn.min(body.getSpatial()).y, 0.005f, body.getSpatial().getName());
            assertTrue(body.isAsleep(), body.getSpatial().getName());
        }
        assertEquals(48, bodies.get(0).getMass(), 1e-3f);
        assertEquals(List.of(), log.lines);
    }

    @Test
    void aRingKeepsItsHoleUnlessItsHullIsAskedFor() {
        VbdRigidBodyControl ring = game.add(
                new Geometry("ring", new Torus(24, 12, 0.06f, 0.25f)).rotate(FastMath.HALF_PI, 0, 0),
                new VbdRigidBodyControl());
        ring.setKinematic(true);
        VbdRigidBodyControl ball =
                game.add(new Geometry("ball", new Sphere(16, 16, 0.1f)).move(0, 0.3f, 0), new VbdRigidBodyControl());
        game.run(30);
        assertTrue(at(ball).y < -0.5f);

        ring.setShape(ColliderShape.HULL);
        ball.getSpatial().setLocalTranslation(0, 0.3f, 0);
        ball.setVelocity(Vector3f.ZERO);
        game.run(30);
        assertEquals(0.16f, at(ball).y, 0.005f);
    }

    @OnBothBackends
    void forcesTorquesAndImpulsesActOnItsMassAndInertia(Backend backend) {
        game.physics.setBackend(backend);
        weightless();
        VbdRigidBodyControl pushed = Crates.add(game, 12, 0, 0, 0), struck = Crates.add(game, 12, 0, 5, 0);
        float inertia = 12 * 0.25f / 6;
        pushed.setForce(new Vector3f(24, 0, 0));
        pushed.setTorque(new Vector3f(0, 1, 0));
        struck.applyImpulse(new Vector3f(6, 0, 0), new Vector3f(0, 5.25f, 0));
        assertNear(new Vector3f(0.5f, 0, 0), struck.getVelocity(null), 1e-6f);
        game.run(31);

        assertNear(Vector3f.UNIT_X, pushed.getVelocity(null), 0.01f);
        assertNear(new Vector3f(0, 0.5f / inertia, 0), pushed.getAngularVelocity(null), 0.02f);
        assertNear(new Vector3f(0.25f, 5, 0), struck.getCenterOfMass(null), 0.005f);
        assertNear(new Vector3f(0, 0, -1.5f / inertia), struck.getAngularVelocity(null), 0.03f);

        struck.setDamping(1);
        pushed.setMass(24);
        game.run(30);
        assertEquals(1.5f, pushed.getVelocity(null).x, 0.03f);
        assertTrue(struck.getAngularVelocity(null).length() < 1);
    }

    @Test
    void restitutionMakesItBounce() {
        Scenes.addFloor(game);
        VbdRigidBodyControl ball =
                game.add(new Geometry("ball", new Sphere(16, 16, 0.1f)).move(0, 1.1f, 0), new VbdRigidBodyControl(1));
        ball.setRestitution(0.8f);
        game.run(30);
        float top = 0;
        for (int frame = 0; frame < 30; frame++) {
            game.run(1);
            top = Math.max(top, at(ball).y - 0.1f);
        }
        assertEquals(0.64f, top, 0.06f);
    }

    @Test
    void itIgnoresItsParentTakesItsScaleAndCanBeTeleported() {
        Node parent = addNode("parent", 3, 4, 5);
        parent.rotate(0, 0, FastMath.QUARTER_PI).scale(2, 1, -0.5f);
        Geometry model = new Geometry("off centre", new Box(new Vector3f(), new Vector3f(1, 1, 1)));
        VbdRigidBodyControl body = new VbdRigidBodyControl();
        model.addControl(body);
        parent.attachChild(model);
        Vector3f centre = model.localToWorld(new Vector3f(0.5f, 0.5f, 0.5f), null);
        game.run(1);
        assertNear(centre, body.getCenterOfMass(null), 1e-5f);
        assertEquals(1000, body.getMass(), 0.01f);

        for (int frame = 0; frame < 30; frame++) {
            frame(() -> parent.move(0.1f, 0, 0).rotate(0, 0.05f, 0));
        }
        assertNear(centre.add(0, -GRAVITY / 8, 0), body.getCenterOfMass(null), 0.01f);

        frame(() -> model.setLocalTranslation(0, 0, 0));
        frame(() -> parent.scale(2));
        game.run(1);
        assertEquals(8000, body.getMass(), 0.1f);
        assertNear(new Vector3f(0, -GRAVITY * 33 / 60, 0), body.getVelocity(null), 0.02f);
        assertNear(parent.getWorldTranslation(), at(body), 0.2f);
    }

    @OnBothBackends
    void aKinematicBodyPushesAndKeepsItsVelocityWhenLetGo(Backend backend) {
        game.physics.setBackend(backend);
        weightless();
        VbdRigidBodyControl ram = Crates.add(game, 1, 0, 0, 0), heavy = Crates.add(game, 1000, 0.7f, 0, 0);
        ram.setKinematic(true);
        for (int frame = 0; frame < 30; frame++) {
            frame(() -> ram.getSpatial().move(1f / 60, 0, 0));
        }
        assertNear(new Vector3f(0.5f, 0, 0), at(ram), 1e-5f);
        assertNear(Vector3f.UNIT_X, ram.getVelocity(null), 1e-3f);
        assertTrue(at(heavy).x > 0.97f && heavy.getVelocity(null).x > 0.98f);

        heavy.getSpatial().removeFromParent();
        ram.setKinematic(false);
        game.run(31);
        assertNear(Vector3f.UNIT_X, at(ram), 0.01f);
    }

    @Test
    void groupsListenersAndQueriesKnowIt() {
        VbdColliderControl floor = Scenes.addFloor(game);
        VbdRigidBodyControl lower = Crates.add(game, 10, 0, 0.25f, 0), upper = Crates.add(game, 4, 0, 0.76f, 0);
        VbdRigidBodyControl ghost = Crates.add(game, 1, 3, 0.25f, 0);
        ghost.setCollisionMask(2);
        List<VbdContact> heard = new ArrayList<>();
        lower.addContactListener(heard::add);
        game.run(25);

        assertTrue(at(ghost).y < -0.4f);
        for (VbdContact contact : heard.subList(heard.size() - 2, heard.size())) {
            assertEquals(contact.getOther() == floor ? 14 : -4, contact.getForce().y / GRAVITY, 0.3f);
        }
        RayHit hit = game.physics.castRay(new Ray(new Vector3f(0.1f, 3, 0), new Vector3f(0, -1, 0)));
        assertSame(upper, hit.getBody());
        assertNull(hit.getControl());
        assertEquals(2, hit.getDistance(), 0.005f);
        BoundingSphere within = new BoundingSphere(0.1f, at(lower));
        assertEquals(List.of(lower), game.physics.findBodies(within));
        assertEquals(List.of(), game.physics.findOverlapping(within));
    }

    @OnBothBackends
    void aGrabWakesItCarriesItAndThrowsIt(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        VbdRigidBodyControl crate = Crates.add(game, 50, 0, 0.25f, 0);
        game.run(60);
        assertTrue(crate.isAsleep());
        Vector3f top = new Vector3f(0, 0.25f, 0), target = new Vector3f(1, 2, 0);
        Grab grab = crate.grab(crate.getSpatial().localToWorld(top, null));
        grab.moveTo(target);
        game.run(90);
        assertNear(target, crate.getSpatial().localToWorld(top, null), 0.03f);

        for (int frame = 0; frame < 40; frame++) {
            frame(() -> grab.moveTo(target.addLocal(0, 0, 0.05f)));
        }
        grab.release();
        game.run(10);
        assertEquals(3, crate.getVelocity(null).z, 1);
        assertTrue(crate.getVelocity(null).y < -0.5f);
    }

    @Test
    void inRealTimeItIsDrawnBetweenSteps() throws InterruptedException {
        weightless();
        game.physics.setPacing(Pacing.REAL_TIME);
        VbdRigidBodyControl ring =
                game.add(new Geometry("ring", new Torus(32, 16, 0.1f, 0.3f)), new VbdRigidBodyControl());
        ring.setVelocity(new Vector3f(3, 0, 0));
        runUntil(() -> at(ring).x > 0.2f);
        for (int frame = 0; frame < 40; frame++) {
            float before = at(ring).x;
            CompletableFuture<Void> idle = new CompletableFuture<>();
            ring.link.simulation.post(world -> idle.complete(null));
            idle.join();
            game.frame(1f / 144, () -> {});
            assertEquals(3f / 144, at(ring).x - before, 1e-3f);
        }
    }

    @Test
    void badValuesAndModelsAreRefusedByName() {
        assertRefused("mass must be from 1.0E-6 to 1.0E9, but is 0.0", () -> new VbdRigidBodyControl(0));
        assertRefused("mass", () -> new VbdRigidBodyControl().setMass(-1));
        assertRefused("restitution", () -> new VbdRigidBodyControl().setRestitution(Float.NaN));
        assertRefused("PLANE", () -> new VbdRigidBodyControl().setShape(ColliderShape.PLANE));

        VbdRigidBodyControl empty = game.add(new Geometry("empty", new Mesh()), new VbdRigidBodyControl());
        VbdRigidBodyControl flat = Crates.add(game, 1, 2, 0, 0), sound = Crates.add(game, 1, 4, 0, 0);
        flat.getSpatial().scale(1, 0, 1);
        game.run(3);
        assertEquals(1, log.count("\"empty\"", "no geometry"));
        assertEquals(1, log.count("\"crate\"", "scale"));
        assertTrue(sound.isReady() && !flat.isReady());

        ((Geometry) empty.getSpatial()).setMesh(new Box(0.1f, 0.1f, 0.1f));
        flat.getSpatial().setLocalScale(1);
        game.run(1);
        assertTrue(empty.isReady() && flat.isReady());
    }
}
