package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Cylinder;
import com.jme3.scene.shape.Sphere;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbdjme.Backend;
import org.vbdjme.ColliderShape;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;
import org.vbdjme.testing.SharedFiles;

/** Scenes R2 and R4. */
class RigidTest extends GameTest {
    @OnBothBackends
    void aRodSwingsWithThePeriodOfTheory(Backend backend) {
        game.physics.setBackend(backend);
        float angle = 0.1f;
        Geometry rod = new Geometry("rod", new Box(0.02f, 0.5f, 0.02f));
        rod.rotate(0, 0, angle).move(0.5f * FastMath.sin(angle), -0.5f * FastMath.cos(angle), 0);
        VbdRigidBodyControl body = game.add(rod, new VbdRigidBodyControl(3));
        body.setDamping(0);
        body.addHingeJoint(null, new Vector3f(0, 0.5f, 0), Vector3f.UNIT_Z);
        List<Float> crossings = new ArrayList<>();
        for (int frame = 0; frame < 300; frame++) {
            float before = rod.getWorldTranslation().x;
            game.run(1);
            float x = rod.getWorldTranslation().x;
            if (before > 0 && x <= 0) {
                crossings.add((frame + before / (before - x)) * HeadlessGame.FRAME);
            }
        }
        double period =
                2 * Math.PI * Math.sqrt((1 + 0.02 * 0.02) / 3 / (Scenes.GRAVITY * 0.5)) * (1 + angle * angle / 16);
        assertEquals(period, (crossings.get(2) - crossings.get(0)) / 2, 0.002 * period);
    }

    @OnBothBackends
    void aBoxTumblesAboutItsMiddleAxisAndKeepsItsAngularMomentum(Backend backend) {
        game.physics.setBackend(backend);
        weightless();
        Geometry box = new Geometry("box", new Box(0.1f, 0.2f, 0.4f));
        VbdRigidBodyControl body = game.add(box, new VbdRigidBodyControl(1));
        Vector3f spin = new Vector3f(0.3f, 4.98f, 0.3f),
                moments = new Vector3f(0.2f, 0.17f, 0.05f),
                momentum = spin.mult(moments);
        body.setAngularVelocity(spin);
        game.run(2);
        float flipped = 0;
        for (int frame = 0; frame < 300; frame++) {
            game.run(1);
            Vector3f own = box.getWorldRotation().inverse().mult(body.getAngularVelocity(null));
            assertEquals(
                    0, box.getWorldRotation().mult(own.mult(moments)).distance(momentum), 0.02f * momentum.length());
            flipped = Math.min(flipped, own.y);
        }
        assertTrue(flipped < -4, "Euler's equations turn it over");
    }

    @OnBothBackends
    void twentyBoxesStandForHalfAMinute(Backend backend) {
        game.physics.setBackend(backend);
        stand(20, 0.25f, 0.03f, 1, 1800);
    }

    @ParameterizedTest
    @CsvSource({"20, 0.05, 0.03, 1", "20, 0.5, 0, 1", "4, 0.25, 0.03, 1000"})
    void soDoOtherTowers(int count, float half, float untidiness, float topMass) {
        game.physics.setBackend(Scenes.fastestBackend());
        stand(count, half, untidiness, topMass, 600);
    }

    @OnBothBackends
    void manyBodiesInATeapotComeToRestAndSleep(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        game.add(new Geometry("teapot", openTeapot()), new VbdColliderControl()).setShape(ColliderShape.SHEET);
        Random random = new Random(23);
        List<VbdRigidBodyControl> bodies = new ArrayList<>();
        for (int i = 0; i < (backend == Scenes.fastestBackend() ? 60 : 20); i++) {
            Mesh mesh =
                    switch (i % 7) {
                        case 0, 3 -> new Sphere(12, 16, 0.15f);
                        case 5 -> new Cylinder(2, 8, 0.12f, 0.25f, true);
                        default -> new Box(0.15f, 0.08f + 0.05f * random.nextFloat(), 0.1f);
                    };
            Geometry model = new Geometry("body " + i, mesh);
            model.move(0.5f * (i % 3 - 1), 0.8f + 0.5f * (i / 9), 0.5f * (i / 3 % 3 - 1))
                    .rotate(3 * random.nextFloat(), 3 * random.nextFloat(), 0);
            bodies.add(game.add(model, new VbdRigidBodyControl()));
        }
        for (int frame = 0; frame < 900 && !bodies.stream().allMatch(VbdRigidBodyControl::isAsleep); frame++) {
            game.run(1);
        }
        for (VbdRigidBodyControl body : bodies) {
            Vector3f centre = body.getCenterOfMass(null);
            assertTrue(
                    body.isAsleep() && centre.y > 0.07f && centre.y < 2 && Math.hypot(centre.x, centre.z) < 2,
                    body.getSpatial() + " at " + centre);
        }
    }

    /** The teapot of radius 2 m, less its lid. */
    private static Mesh openTeapot() {
        Mesh pot = ((Geometry) SharedFiles.assets().loadModel("teapot.obj")).getMesh();
        float[] points = BufferUtils.getFloatArray(pot.getFloatBuffer(VertexBuffer.Type.Position));
        IndexBuffer corners = pot.getIndicesAsList();
        int[] kept = IntStream.range(0, corners.size())
                .filter(corner -> {
                    int v = 3 * corners.get(corner / 3 * 3);
                    return points[v + 1] < 2.3f || Math.hypot(points[v], points[v + 2]) > 1.35;
                })
                .map(corners::get)
                .toArray();
        Mesh open = new Mesh();
        open.setBuffer(VertexBuffer.Type.Position, 3, points);
        open.setBuffer(VertexBuffer.Type.Index, 3, kept);
        open.updateBound();
        return open;
    }

    private void stand(int count, float half, float untidiness, float topMass, int frames) {
        Scenes.addFloor(game);
        Random random = new Random(count);
        Geometry top = null;
        for (int i = 0; i < count; i++) {
            top = new Geometry("box", new Box(half, half, half));
            top.move(
                    untidiness * half * (float) random.nextGaussian(),
                    half * (2 * i + 1),
                    untidiness * half * (float) random.nextGaussian());
            game.add(
                    top.rotate(0, 5 * untidiness * (float) random.nextGaussian(), 0),
                    new VbdRigidBodyControl(i == count - 1 ? topMass : 1));
        }
        Vector3f start = top.getWorldTranslation().clone();
        game.run(frames);
        assertEquals(0, top.getWorldTranslation().distance(start), half / 10);
        assertTrue(top.getControl(VbdRigidBodyControl.class).isAsleep());
    }
}
