package org.vbdjme.game;

import com.jme3.bullet.collision.PhysicsCollisionObject;
import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.PlaneCollisionShape;
import com.jme3.bullet.collision.shapes.SphereCollisionShape;
import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.vbdjme.ClothPreset;
import org.vbdjme.SoftPreset;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.VbdSoftBodyControl;

/** Minie's crates and balls among jellies, a hammock, a trampoline and a rope. Nothing here joins the two engines. */
final class Playground implements Level {
    @Override
    public String id() {
        return "minie";
    }

    @Override
    public String title() {
        return "Minie's crates and balls meet jellies, a hammock and a trampoline";
    }

    @Override
    public void build(Stage stage) {
        stage.camera().aim(new Vector3f(0, 0.9f, 0), 7.5f);
        stage.hint("Space: throw a ball");
        PhysicsRigidBody ground = new PhysicsRigidBody(new PlaneCollisionShape(new Plane(Vector3f.UNIT_Y, 0)), 0);
        // Soft bodies have the stage's floor already. Minie is content if either of two masks agrees.
        ground.setCollideWithGroups(PhysicsCollisionObject.COLLISION_GROUP_NONE);
        stage.space().add(ground);

        trampoline(stage, new Vector3f(-2.3f, 0.6f, -0.3f));
        hammock(stage, new Vector3f(2.2f, 1.25f, -0.6f));
        jellies(stage);
        swing(stage, new Vector3f(0, 2.6f, -1.6f));
        Node thrower = new Node("thrower");
        thrower.addControl(new EachFrame(new Thrower(stage, () -> ball(stage, 0.12f, 3, Vector3f.ZERO))));
        stage.node().attachChild(thrower);
    }

    private static void trampoline(Stage stage, Vector3f centre) {
        int count = 15;
        float half = 0.9f;
        VbdClothControl bed = sheet(stage, "Chequers", Sheets.level(count, count, 2 * half, 2 * half, 0), centre);
        bed.setStretchStiffness(6000);
        bed.setDamping(0);
        bed.setDrag(0);
        pin(bed, count * count, v -> v / count % (count - 1) == 0 || v % count % (count - 1) == 0);
        for (int side = -1; side <= 1; side += 2) {
            timber(stage, centre.add(side * (half + 0.05f), 0, 0), 0.04f, 0.04f, half + 0.09f);
            timber(stage, centre.add(0, 0, side * (half + 0.05f)), half + 0.01f, 0.04f, 0.04f);
            post(stage, centre.add(side * (half + 0.05f), -0.04f, half + 0.05f));
            post(stage, centre.add(side * (half + 0.05f), -0.04f, -half - 0.05f));
        }
        ball(stage, 0.2f, 6, centre.add(0, 1.9f, 0));
    }

    private static void hammock(Stage stage, Vector3f centre) {
        int columns = 21, rows = 11;
        float half = 1.1f, breadth = 0.5f;
        VbdClothControl cloth =
                sheet(stage, "Plaid", Sheets.level(columns, rows, 2 * half, 2 * breadth, 0.45f), centre);
        pin(cloth, columns * rows, v -> v % columns % (columns - 1) == 0);
        for (int side = -1; side <= 1; side += 2) {
            timber(stage, centre.add(side * (half + 0.05f), 0, 0), 0.04f, 0.04f, breadth + 0.05f);
            post(stage, centre.add(side * (half + 0.05f), -0.04f, 0));
        }
        crate(stage, 0.16f, 4, centre.add(-0.25f, 0.3f, 0));
        ball(stage, 0.14f, 2, centre.add(0.45f, 0.8f, 0));
    }

    private static void jellies(Stage stage) {
        jelly(stage, "Jelly", SoftPreset.JELLY, Shapes.pudding()).move(-0.5f, 0.36f, 1.5f);
        crate(stage, 0.17f, 15, new Vector3f(-0.5f, 1.5f, 1.5f));

        crate(stage, 0.15f, 3, new Vector3f(1.3f, 0.15f, 1.5f));
        crate(stage, 0.15f, 3, new Vector3f(1.65f, 0.15f, 1.5f));
        crate(stage, 0.15f, 3, new Vector3f(1.47f, 0.45f, 1.5f));
        jelly(stage, "Foam", SoftPreset.FOAM, Shapes.cushion(0.25f)).move(1.1f, 1.7f, 1.5f);
    }

    /** The tie pulls both ways, since its spatial carries a dynamic body. */
    private static void swing(Stage stage, Vector3f hook) {
        post(stage, hook.add(0, -0.04f, -0.7f));
        timber(stage, hook.add(0, 0, -0.4f), 0.04f, 0.04f, 0.37f);
        Geometry line = stage.add("rope", new Mesh(), "Materials/Rope.j3m");
        line.move(hook);
        VbdRopeControl rope = new VbdRopeControl();
        rope.setRadius(0.015f);
        rope.pinVertices(0);
        rope.tieEnd(crate(stage, 0.2f, 8, hook.add(1, -1.3f, 0)).getSpatial());
        line.addControl(rope);
    }

    private static Geometry jelly(Stage stage, String name, SoftPreset preset, Mesh mesh) {
        Geometry body = stage.add(name, mesh, "Materials/" + name + ".j3m");
        VbdSoftBodyControl control = new VbdSoftBodyControl();
        control.setPreset(preset);
        body.addControl(control);
        return body;
    }

    private static VbdClothControl sheet(Stage stage, String name, Mesh mesh, Vector3f centre) {
        Geometry sheet = stage.add(name, mesh, "Materials/" + name + ".j3m");
        sheet.setShadowMode(ShadowMode.Cast);
        VbdClothControl cloth = new VbdClothControl();
        cloth.setPreset(ClothPreset.LEATHER);
        sheet.move(centre).addControl(cloth);
        return cloth;
    }

    private static void pin(VbdClothControl cloth, int vertices, IntPredicate held) {
        cloth.pinVertices(IntStream.range(0, vertices).filter(held).toArray());
    }

    private static RigidBodyControl ball(Stage stage, float radius, float mass, Vector3f at) {
        Geometry model = stage.add("ball", new Sphere(16, 24, radius), "Materials/Rubber.j3m");
        RigidBodyControl ball = rigid(stage, model, new SphereCollisionShape(radius), mass, at);
        // Nothing else would stop it rolling.
        ball.setAngularDamping(0.6f);
        return ball;
    }

    private static RigidBodyControl crate(Stage stage, float half, float mass, Vector3f at) {
        Geometry model = stage.add("crate", new Box(half, half, half), "Materials/Crate.j3m");
        return rigid(stage, model, new BoxCollisionShape(half), mass, at);
    }

    private static void post(Stage stage, Vector3f top) {
        timber(stage, top.mult(1, 0.5f, 1), 0.04f, top.y / 2, 0.04f);
    }

    private static void timber(Stage stage, Vector3f centre, float x, float y, float z) {
        rigid(
                stage,
                stage.add("timber", new Box(x, y, z), "Materials/Wood.j3m"),
                new BoxCollisionShape(x, y, z),
                0,
                centre);
    }

    private static RigidBodyControl rigid(Stage stage, Geometry model, CollisionShape shape, float mass, Vector3f at) {
        RigidBodyControl body = new RigidBodyControl(shape, mass);
        model.move(at).addControl(body);
        stage.space().add(body);
        return body;
    }
}
