package org.vbdjme.benchmark.race;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bullet.PhysicsSoftSpace;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.SphereCollisionShape;
import com.jme3.bullet.joints.Point2PointJoint;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.bullet.objects.PhysicsSoftBody;
import com.jme3.bullet.objects.infos.ConfigFlag;
import com.jme3.bullet.objects.infos.Sbcp;
import com.jme3.bullet.objects.infos.SoftBodyConfig;
import com.jme3.bullet.util.NativeLibrary;
import com.jme3.math.Vector3f;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.system.NativeLibraryLoader;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.benchmark.HeavyChain;

/**
 * Minie, whose stiffness is its links' linear stiffness, up to 1. Its soft bodies have one thread.
 *
 * <p>Features: {@code shuffled} links, which keep the processor's pipeline full; contact between solids by
 * {@code faces} or by {@code clusters}; {@code firm} joints that correct most of
 * their error in a substep.
 */
final class MinieStage implements Stage {
    /** How far solids stay from what they touch, in metres. */
    private static final float SOLID_MARGIN = 0.01f;

    /** Minie's default. Bullet knows a curved obstacle by a coarse grid, and with less lets cloth sink 3 cm. */
    private static final float CLOTH_MARGIN = 0.04f;

    private static final Vector3f WORLD_MIN = new Vector3f(-100, -100, -100), WORLD_MAX = WORLD_MIN.negate();

    private final Setting setting;
    private final PhysicsSpace space;

    MinieStage(Setting setting) {
        this.setting = setting;
        PhysicsSpace.BroadphaseType tree = PhysicsSpace.BroadphaseType.DBVT;
        space = setting.stiffness() > 0
                ? new PhysicsSoftSpace(WORLD_MIN, WORLD_MAX, tree)
                : new PhysicsSpace(WORLD_MIN, WORLD_MAX, tree);
        space.setGravity(new Vector3f(0, -9.81f, 0));
    }

    static void load() {
        NativeLibraryLoader.loadNativeLibrary("bulletjme", true);
        NativeLibrary.setStartupMessageEnabled(false);
    }

    @Override
    public Supplier<float[]> add(Solid solid) {
        return add(solid.springs(), SOLID_MARGIN);
    }

    @Override
    public Supplier<float[]> add(Cloth cloth) {
        return add(cloth.springs(), CLOTH_MARGIN);
    }

    private Supplier<float[]> add(Springs springs, float margin) {
        PhysicsSoftBody body = new PhysicsSoftBody();
        body.getSoftMaterial().setLinearStiffness(Math.min(1, setting.stiffness()));
        body.appendNodes(BufferUtils.createFloatBuffer(springs.positions()));
        body.appendLinks(indices(springs.edges()));
        body.setMasses(BufferUtils.createFloatBuffer(springs.masses()));
        body.setMargin(margin);
        if (setting.has("shuffled")) {
            body.randomizeConstraints();
        }
        SoftBodyConfig config = body.getSoftConfig();
        config.setPositionIterations(setting.iterations());
        config.set(Sbcp.DynamicFriction, FRICTION);
        config.set(Sbcp.KineticHardness, 1);
        config.setCollisionFlags(springs.collides() ? ConfigFlag.SDF_RS : 0);
        if (setting.has("faces")) {
            body.appendFaces(indices(springs.triangles()));
            config.setCollisionFlags(ConfigFlag.SDF_RS, ConfigFlag.VF_SS);
        } else if (setting.has("clusters")) {
            body.appendFaces(indices(springs.triangles()));
            body.generateClusters(1, 64);
            config.setClusterIterations(setting.iterations());
            config.setCollisionFlags(ConfigFlag.SDF_RS, ConfigFlag.CL_SS);
        }
        space.addCollisionObject(body);
        FloatBuffer locations = BufferUtils.createFloatBuffer(springs.positions().length);
        return () -> BufferUtils.getFloatArray(body.copyLocations(locations));
    }

    @Override
    public Supplier<float[]> add(HeavyChain chain) {
        space.getSolverInfo().setNumIterations(setting.iterations());
        CollisionShape shape = new BoxCollisionShape(chain.halfExtents());
        Vector3f far = new Vector3f(chain.linkLength() / 2, 0, 0), near = far.negate();
        List<PhysicsRigidBody> links = new ArrayList<>();
        for (int i = 0; i < chain.links(); i++) {
            PhysicsRigidBody link = new PhysicsRigidBody(shape, chain.mass(i));
            link.setPhysicsLocation(chain.centre(i));
            link.setCollideWithGroups(0);
            link.setEnableSleep(false);
            space.addCollisionObject(link);
            Point2PointJoint joint =
                    i == 0 ? new Point2PointJoint(link, near) : new Point2PointJoint(links.get(i - 1), link, far, near);
            space.addJoint(joint);
            links.add(link);
        }
        if (setting.has("firm")) {
            space.getSolverInfo().setJointErp(0.8f);
        }
        return () -> chain.ends(link -> links.get(link).getTransform(null));
    }

    @Override
    public void add(BoundingBox obstacle) {
        addObstacle(new BoxCollisionShape(obstacle.getExtent(null)), obstacle.getCenter());
    }

    @Override
    public void add(BoundingSphere obstacle) {
        addObstacle(new SphereCollisionShape(obstacle.getRadius()), obstacle.getCenter());
    }

    @Override
    public void step() {
        for (int i = 0; i < setting.substeps(); i++) {
            space.update(HeadlessGame.FRAME / setting.substeps(), 0);
        }
    }

    @Override
    public void close() {
        space.destroy();
    }

    private void addObstacle(CollisionShape shape, Vector3f centre) {
        PhysicsRigidBody body = new PhysicsRigidBody(shape, 0);
        body.setPhysicsLocation(centre);
        // Bullet multiplies the two frictions.
        body.setFriction(1);
        space.addCollisionObject(body);
    }

    private static IndexBuffer indices(int[] values) {
        return IndexBuffer.wrapIndexBuffer(BufferUtils.createIntBuffer(values));
    }
}
