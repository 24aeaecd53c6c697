package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.Backend;
import org.vbdjme.sim.Joint;
import org.vbdjme.sim.Joint.Kind;
import org.vbdjme.sim.Joint.Terms;
import org.vbdjme.sim.RigidBody;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Track;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Holds each kind of joint to mechanics. The box is a cube of 20 cm and 2 kg. */
class JointsTest {
    private static final float MASS = 2, INERTIA = MASS * 0.04f / 6, ENDLESS = Float.POSITIVE_INFINITY;
    private static final Vector3f HALF = new Vector3f(0.1f, 0.1f, 0.1f);
    /** Turns a frame's x axis to the world's z, or to its y. */
    private static final Quaternion ALONG_Z = new Quaternion().fromAngles(0, -FastMath.HALF_PI, 0),
            ALONG_Y = new Quaternion().fromAngles(0, 0, FastMath.HALF_PI);

    @OnBothBackends
    void aStopHoldsAHingeWithoutBouncingAndBearsItsMoment(Backend backend) {
        try (Bench bench = new Bench(backend)) {
            RigidBody box = bench.addBox(HALF, MASS, new Vector3f(1, 0, 0));
            Joint hinge = bench.join(
                    null, box, new Transform(new Vector3f(), ALONG_Z), terms(Kind.HINGE, -0.5f, 1, 0, 0, 0, 0));
            float least = 0;
            for (int step = 0; step < 50; step++) {
                bench.run(1);
                least = Math.min(least, hinge.coordinate());
                assertEquals(least, hinge.coordinate(), 2e-3f);
            }
            assertEquals(-0.5f, least, 2e-3f);
            assertEquals(MASS * Scenes.GRAVITY, hinge.force(), 0.05f);
            assertEquals(MASS * Scenes.GRAVITY * FastMath.cos(0.5f), hinge.torque(), 0.1f);
        }
    }

    @OnBothBackends
    void aMotorSpeedsUpAtItsStrengthThenKeepsItsSpeedForManyTurns(Backend backend) {
        try (Bench bench = new Bench(backend)) {
            RigidBody box = bench.addBox(HALF, MASS, new Vector3f());
            Joint hinge = bench.join(
                    null, box, new Transform(), terms(Kind.HINGE, -ENDLESS, ENDLESS, 0, 0, 10, 20 * INERTIA));
            bench.run(15);
            assertEquals(5, box.angularVelocity(new Vector3f()).x, 0.1f);
            bench.run(135);
            assertEquals(10, box.angularVelocity(new Vector3f()).x, 0.02f);
            assertEquals(2.5f + 20, hinge.coordinate(), 0.1f);
        }
    }

    @OnBothBackends
    void aMotorLiftsWhatItCanAndPressesOnItsStop(Backend backend) {
        try (Bench bench = new Bench(backend)) {
            float weight = MASS * Scenes.GRAVITY;
            Joint strong = bench.join(
                    null,
                    bench.addBox(HALF, MASS, new Vector3f()),
                    new Transform(new Vector3f(), ALONG_Y),
                    terms(Kind.SLIDER, -9, 0.3f, 0, 0, 1, 50 * weight));
            Joint weak = bench.join(
                    null,
                    bench.addBox(HALF, MASS, new Vector3f(2, 0, 0)),
                    new Transform(new Vector3f(3, 0, 0), ALONG_Y),
                    terms(Kind.SLIDER, -9, 9, 0, 0, 1, 0.9f * weight));
            bench.run(60);
            assertEquals(0.3f, strong.coordinate(), 1e-3f);
            assertEquals(-0.1f * Scenes.GRAVITY / 2, weak.coordinate(), 0.02f);
        }
    }

    @Test
    void aMotorThatBarelyMovesKeepsItsBodyAwakeUntilItStalls() {
        try (Bench bench = new Bench(Backend.JAVA)) {
            RigidBody box = bench.addBox(HALF, MASS, new Vector3f());
            Joint hinge = bench.join(null, box, new Transform(), terms(Kind.HINGE, -1, 0.004f, 0, 0, 0.002f, 1));
            bench.run(180);
            assertEquals(0.004f, hinge.coordinate(), 1e-4f);
            assertTrue(box.isAsleep());
        }
    }

    @OnBothBackends
    void aSpringFollowsTheDampedOscillator(Backend backend) {
        try (Bench bench = new Bench(backend)) {
            float stiffness = 200, damping = 4, sag = MASS * Scenes.GRAVITY / stiffness;
            Joint slider = bench.join(
                    null,
                    bench.addBox(HALF, MASS, new Vector3f()),
                    new Transform(new Vector3f(), ALONG_Y),
                    terms(Kind.SLIDER, -ENDLESS, ENDLESS, stiffness, damping, 0, 0));
            double decay = damping / (2 * MASS), omega = Math.sqrt(stiffness / MASS - decay * decay);
            for (int step = 1; step <= 120; step++) {
                bench.run(1);
                double t = step * World.STEP;
                assertEquals(
                        -sag * (1 - Math.exp(-decay * t) * (Math.cos(omega * t) + decay / omega * Math.sin(omega * t))),
                        slider.coordinate(),
                        0.02f * sag);
            }
        }
    }

    @OnBothBackends
    void aBallKeepsToItsConeAndARopeToItsLength(Backend backend) {
        try (Bench bench = new Bench(backend)) {
            RigidBody arm = bench.addBox(HALF, MASS, new Vector3f(1, 0, 0)),
                    load = bench.addBox(HALF, MASS, new Vector3f(5, 0, 0));
            arm.setVelocity(new Vector3f(0, 0, 2));
            Joint ball = bench.join(null, arm, new Transform(), terms(Kind.BALL, 0, 0.6f, 0, 0, 0, 0));
            Joint rope = bench.join(
                    null, load, new Transform(new Vector3f(5, 0, 0)), terms(Kind.DISTANCE, 0, 1, 0, 0, 0, 0));
            bench.run(24);
            assertEquals(Scenes.GRAVITY * 0.08f, rope.coordinate(), 5e-3f);
            for (int step = 0; step < 60; step++) {
                bench.run(1);
                assertTrue(ball.coordinate() < 0.605f && rope.coordinate() < 1.002f);
            }
            assertEquals(0.6f, ball.coordinate(), 0.02f);
            assertEquals(1, rope.coordinate(), 1e-3f);
        }
    }

    @OnBothBackends
    void aCantileverOfFixedJointsStaysStraightUntilItsRootBreaks(Backend backend) {
        try (Bench bench = new Bench(backend)) {
            RigidBody last = null;
            List<Joint> joints = new ArrayList<>();
            for (int i = 0; i < 10; i++) {
                RigidBody box = bench.addBox(HALF, i == 9 ? 100 * MASS : MASS, new Vector3f(0.2f * i + 0.1f, 0, 0));
                joints.add(bench.join(last, box, new Transform(new Vector3f(0.2f * i, 0, 0)), Terms.of(Kind.FIXED)));
                last = box;
            }
            bench.run(20);
            float moment = MASS * Scenes.GRAVITY * (100 * 1.9f + 9 * 0.9f);
            assertEquals(0, last.placement().getTranslation().y, 1e-3f);
            assertEquals(moment, joints.get(0).torque(), 0.01f * moment);
            joints.get(0).setTerms(new Terms(Kind.FIXED, 0, 0, 0, 0, 0, 0, 0, ENDLESS, 0.9f * moment, false));
            bench.run(31);
            assertEquals(-Scenes.GRAVITY / 2, last.velocity(new Vector3f()).y, 0.1f);
        }
    }

    /** Two balls a gap say the same thing along the line between them, and both banks hold the bridge. */
    @OnBothBackends
    void aBridgeOfRedundantJointsBearsALoadByContactAndSleeps(Backend backend) {
        try (Bench bench = new Bench(backend)) {
            RigidBody last = null;
            List<Joint> joints = new ArrayList<>();
            for (int i = 0; i <= 9; i++) {
                float sag = -0.02f * Math.min(i, 9 - i);
                RigidBody plank = i == 9
                        ? null
                        : bench.addBox(new Vector3f(0.18f, 0.03f, 0.5f), MASS, new Vector3f(0.4f * i + 0.2f, sag, 0));
                for (float z : new float[] {-0.4f, 0.4f}) {
                    joints.add(bench.join(
                            last, plank, new Transform(new Vector3f(0.4f * i, sag, z)), Terms.of(Kind.BALL)));
                }
                last = plank;
            }
            RigidBody load = bench.addBox(HALF, 50 * MASS, new Vector3f(1.8f, 0.1f, 0));
            for (int step = 0; step < 600 && !load.isAsleep(); step++) {
                bench.run(1);
            }
            assertTrue(load.isAsleep());
            assertEquals(0.05f, load.placement().getTranslation().y, 0.02f);
            for (Joint joint : List.of(joints.get(1), joints.get(18), joints.get(19))) {
                assertEquals(joints.get(0).force(), joint.force(), 0.05f * joint.force());
            }
        }
    }

    @Test
    void whatHangsFromATeleportedCarrierGoesAlongAndWhatIsLeftApartIsDrawnIn() {
        try (Bench bench = new Bench(Backend.JAVA)) {
            Track carrier = new Track(new Transform());
            RigidBody box = bench.addBox(HALF, MASS, new Vector3f(0, -1, 0));
            bench.world.add(new Joint(
                    Joint.End.on(carrier, new Transform()),
                    Joint.End.on(box, new Transform(new Vector3f(0, 1, 0))),
                    Terms.of(Kind.FIXED)));
            bench.run(2);
            carrier.aim(new Transform(new Vector3f(100, 0, 0)), Track.NO_FRAME);
            bench.run(2);
            assertEquals(0, box.placement().getTranslation().distance(new Vector3f(100, -1, 0)), 1e-3f);
            box.teleport(new Transform(new Vector3f(101, -1, 0)));
            for (int step = 0; step < 70; step++) {
                bench.run(1);
                assertTrue(box.velocity(new Vector3f()).length() < 5);
            }
            assertEquals(0, box.placement().getTranslation().distance(new Vector3f(100, -1, 0)), 1e-3f);
        }
    }

    private static Terms terms(
            Kind kind, float lower, float upper, float stiffness, float damping, float speed, float strength) {
        return new Terms(kind, lower, upper, stiffness, damping, 0, speed, strength, ENDLESS, ENDLESS, false);
    }
}
