package org.vbdjme.benchmark.race;

import com.github.stephengold.joltjni.Body;
import com.github.stephengold.joltjni.BodyCreationSettings;
import com.github.stephengold.joltjni.BodyInterface;
import com.github.stephengold.joltjni.BoxShape;
import com.github.stephengold.joltjni.Edge;
import com.github.stephengold.joltjni.Face;
import com.github.stephengold.joltjni.JobSystemThreadPool;
import com.github.stephengold.joltjni.Jolt;
import com.github.stephengold.joltjni.MapObj2Bp;
import com.github.stephengold.joltjni.MassProperties;
import com.github.stephengold.joltjni.ObjVsBpFilter;
import com.github.stephengold.joltjni.ObjVsObjFilter;
import com.github.stephengold.joltjni.PhysicsSettings;
import com.github.stephengold.joltjni.PhysicsSystem;
import com.github.stephengold.joltjni.PointConstraintSettings;
import com.github.stephengold.joltjni.Quat;
import com.github.stephengold.joltjni.RVec3;
import com.github.stephengold.joltjni.SoftBodyCreationSettings;
import com.github.stephengold.joltjni.SoftBodyMotionProperties;
import com.github.stephengold.joltjni.SoftBodySharedSettings;
import com.github.stephengold.joltjni.SphereShape;
import com.github.stephengold.joltjni.TempAllocatorImpl;
import com.github.stephengold.joltjni.Vec3;
import com.github.stephengold.joltjni.Vertex;
import com.github.stephengold.joltjni.VertexAttributes;
import com.github.stephengold.joltjni.enumerate.EActivation;
import com.github.stephengold.joltjni.enumerate.EBendType;
import com.github.stephengold.joltjni.enumerate.ELraType;
import com.github.stephengold.joltjni.enumerate.EMotionType;
import com.github.stephengold.joltjni.enumerate.EOverrideMassProperties;
import com.github.stephengold.joltjni.readonly.ConstShape;
import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.benchmark.HeavyChain;
import org.vbdjme.benchmark.Points;

/**
 * Jolt on every core, whose stiffness is its edges' in N/m. Iterations are a soft
 * body's, each of which is a small step of XPBD, or the velocity steps of joints.
 *
 * <p>Features: {@code graded} edges are as stiff as the tets about them are large; {@code tethers} hold cloth within
 * reach of its pins; one thread works {@code alone}, which spares a small scene the waiting.
 */
final class JoltStage implements Stage {
    /** The layers: of what collides, and of what is spared it. */
    private static final int SOLID = 0, GHOST = 1;

    private static final int CAPACITY = 4096;

    private final Setting setting;
    private final PhysicsSystem system = new PhysicsSystem();
    private final TempAllocatorImpl scratch = new TempAllocatorImpl(32 << 20);
    private final JobSystemThreadPool jobs;
    private final BodyInterface bodies;

    JoltStage(Setting setting) {
        this.setting = setting;
        // The calling thread works too.
        int helpers = setting.has("alone") ? 0 : Runtime.getRuntime().availableProcessors() - 1;
        jobs = new JobSystemThreadPool(Jolt.cMaxPhysicsJobs, Jolt.cMaxPhysicsBarriers, helpers);
        system.init(
                CAPACITY,
                0,
                CAPACITY,
                CAPACITY,
                new MapObj2Bp(2, 2).add(SOLID, SOLID).add(GHOST, GHOST),
                new ObjVsBpFilter(2, 2).disableObj(GHOST),
                new ObjVsObjFilter(2).disableLayer(GHOST));
        bodies = system.getBodyInterface();
    }

    @Override
    public Supplier<float[]> add(Solid solid) {
        Springs springs = solid.springs();
        SoftBodySharedSettings shared = surface(springs);
        double[] grades = solid.grades();
        addEdges(shared, springs, edge -> setting.has("graded") ? grades[edge] : 1);
        return add(shared, springs);
    }

    @Override
    public Supplier<float[]> add(Cloth cloth) {
        Springs springs = cloth.springs();
        SoftBodySharedSettings shared = surface(springs);
        shared.setVertexRadius(Cloth.HALF_THICKNESS);
        // Left to itself, Jolt gives each square both diagonals, which is more work than the mesh asks for.
        ELraType tethers = setting.has("tethers") ? ELraType.EuclideanDistance : ELraType.None;
        float none = Float.MAX_VALUE;
        shared.createConstraints(new VertexAttributes(1 / setting.stiffness(), none, none, tethers), 1, EBendType.None);
        int[] edges = springs.edges();
        addEdges(
                shared,
                springs,
                edge -> edges[2 * edge + 1] - edges[2 * edge] == cloth.sheet().count() - 1 ? 1 : 0);
        return add(shared, springs);
    }

    private static SoftBodySharedSettings surface(Springs springs) {
        SoftBodySharedSettings shared = new SoftBodySharedSettings();
        for (int v = 0; v < springs.masses().length; v++) {
            try (Vertex vertex = new Vertex()) {
                vertex.setPosition(vector(Points.get(springs.positions(), v)));
                vertex.setInvMass(springs.masses()[v] == 0 ? 0 : 1 / springs.masses()[v]);
                shared.addVertex(vertex);
            }
        }
        for (int at = 0; at < springs.triangles().length; at += 3) {
            try (Face face = new Face()) {
                for (int corner = 0; corner < 3; corner++) {
                    face.setVertex(corner, springs.triangles()[at + corner]);
                }
                shared.addFace(face);
            }
        }
        return shared;
    }

    /** Adds edges, each with its multiple of the stiffness. */
    private void addEdges(SoftBodySharedSettings shared, Springs springs, IntToDoubleFunction grades) {
        int[] edges = springs.edges();
        for (int at = 0; at < edges.length; at += 2) {
            float grade = (float) grades.applyAsDouble(at / 2);
            if (grade > 0 && springs.masses()[edges[at]] + springs.masses()[edges[at + 1]] > 0) {
                try (Edge edge = new Edge()) {
                    edge.setVertex(0, edges[at]);
                    edge.setVertex(1, edges[at + 1]);
                    edge.setCompliance(1 / (grade * setting.stiffness()));
                    shared.addEdgeConstraint(edge);
                }
            }
        }
        shared.calculateEdgeLengths();
    }

    private Supplier<float[]> add(SoftBodySharedSettings shared, Springs springs) {
        shared.optimize();
        Body body = bodies.createSoftBody(
                new SoftBodyCreationSettings(shared, new RVec3(), new Quat(), springs.collides() ? SOLID : GHOST)
                        .setNumIterations(setting.iterations())
                        .setLinearDamping(0)
                        .setFriction(FRICTION));
        bodies.addBody(body, EActivation.Activate);
        FloatBuffer locations = BufferUtils.createFloatBuffer(springs.positions().length);
        return () -> {
            ((SoftBodyMotionProperties) body.getMotionProperties())
                    .putVertexLocations(body.getCenterOfMassPosition(), locations.clear());
            return BufferUtils.getFloatArray(locations);
        };
    }

    @Override
    public Supplier<float[]> add(HeavyChain chain) {
        PhysicsSettings solver = system.getPhysicsSettings();
        solver.setNumVelocitySteps(setting.iterations());
        system.setPhysicsSettings(solver);
        ConstShape shape = new BoxShape(vector(chain.halfExtents()), 0);
        List<Body> links = new ArrayList<>();
        for (int i = 0; i < chain.links(); i++) {
            Body link = bodies.createBody(
                    new BodyCreationSettings(shape, point(chain.centre(i)), new Quat(), EMotionType.Dynamic, GHOST)
                            .setOverrideMassProperties(EOverrideMassProperties.CalculateInertia)
                            .setMassPropertiesOverride(new MassProperties().setMass(chain.mass(i)))
                            .setLinearDamping(0)
                            .setAngularDamping(0));
            bodies.addBody(link, EActivation.Activate);
            PointConstraintSettings joint = new PointConstraintSettings();
            joint.setPoint1(new RVec3(i * chain.linkLength(), 0, 0));
            joint.setPoint2(joint.getPoint1());
            system.addConstraint(joint.create(i == 0 ? Body.sFixedToWorld() : links.get(i - 1), link));
            links.add(link);
        }
        return () -> chain.ends(link -> pose(links.get(link)));
    }

    @Override
    public void add(BoundingBox obstacle) {
        addObstacle(new BoxShape(vector(obstacle.getExtent(null))), obstacle.getCenter());
    }

    @Override
    public void add(BoundingSphere obstacle) {
        addObstacle(new SphereShape(obstacle.getRadius()), obstacle.getCenter());
    }

    @Override
    public void start() {
        system.optimizeBroadPhase();
    }

    @Override
    public void step() {
        // One update of very many collision steps would run out of jobs, and hang.
        for (int i = 0; i < setting.substeps(); i++) {
            system.update(HeadlessGame.FRAME / setting.substeps(), 1, scratch, jobs);
        }
    }

    @Override
    public void close() {
        system.close();
        jobs.close();
        scratch.close();
    }

    private void addObstacle(ConstShape shape, Vector3f centre) {
        bodies.createAndAddBody(
                new BodyCreationSettings(shape, point(centre), new Quat(), EMotionType.Static, SOLID)
                        .setFriction(FRICTION),
                EActivation.DontActivate);
    }

    private static Transform pose(Body body) {
        RVec3 at = body.getPosition();
        Quat turn = body.getRotation();
        return new Transform(
                new Vector3f(at.x(), at.y(), at.z()),
                new Quaternion(turn.getX(), turn.getY(), turn.getZ(), turn.getW()));
    }

    private static Vec3 vector(Vector3f v) {
        return new Vec3(v.x, v.y, v.z);
    }

    private static RVec3 point(Vector3f v) {
        return new RVec3(v.x, v.y, v.z);
    }
}
