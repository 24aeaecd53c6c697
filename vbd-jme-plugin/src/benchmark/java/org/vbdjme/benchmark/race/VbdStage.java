package org.vbdjme.benchmark.race;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vbdjme.Backend;
import org.vbdjme.ColliderShape;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.benchmark.HeavyChain;
import org.vbdjme.benchmark.Points;

/** This library, through its public API. A step is a whole frame in lockstep, and a view is of the drawn mesh. */
final class VbdStage implements Stage {
    private final HeadlessGame game;

    VbdStage(Backend backend, Setting setting) {
        game = new HeadlessGame(backend);
        game.physics.setSubsteps(setting.substeps());
        game.physics.setIterations(setting.iterations());
    }

    @Override
    public Supplier<float[]> add(Solid solid) {
        Geometry model = new Geometry("solid", VbdSoftBodyControl.surfaceOf(solid.tets()));
        model.setLocalTransform(solid.pose());
        VbdSoftBodyControl control = game.add(model, new VbdSoftBodyControl());
        control.setTetMesh(solid.tets());
        control.setYoungsModulus(solid.young());
        control.setPoissonRatio(solid.poisson());
        control.setDensity(Solid.DENSITY);
        control.setDamping(solid.damping());
        control.setFriction(FRICTION);
        // Neither peer tests a body against itself here.
        control.setSelfCollision(false);
        if (solid.pins() != null) {
            control.pin(solid.pins());
        }
        return view(model, solid.tets().getPositions());
    }

    @Override
    public Supplier<float[]> add(Cloth cloth) {
        VbdClothControl control = cloth.sheet().add(game, cloth.at());
        control.setFriction(FRICTION);
        control.setThickness(2 * Cloth.HALF_THICKNESS);
        if (!cloth.pinned()) {
            control.unpinAll();
        }
        Geometry model = (Geometry) control.getSpatial();
        return view(model, Points.of(model.getMesh()));
    }

    @Override
    public Supplier<float[]> add(HeavyChain chain) {
        Node links = chain.add(game);
        // The peers' links touch nothing either.
        links.getControl(VbdChainControl.class).setCollisionMask(0);
        links.getChild(chain.links() - 1).getControl(VbdRigidBodyControl.class).setCollisionMask(0);
        return () -> chain.ends(links);
    }

    @Override
    public void add(BoundingBox obstacle) {
        Box box = new Box(obstacle.getXExtent(), obstacle.getYExtent(), obstacle.getZExtent());
        addObstacle(new Geometry("box", box), obstacle.getCenter(), ColliderShape.BOX);
    }

    @Override
    public void add(BoundingSphere obstacle) {
        Sphere sphere = new Sphere(65, 64, obstacle.getRadius());
        addObstacle(new Geometry("sphere", sphere), obstacle.getCenter(), ColliderShape.SPHERE);
    }

    /** Builds the bodies and begins the first step, which the next frame draws. */
    @Override
    public void start() {
        game.run(1);
    }

    @Override
    public void step() {
        game.run(1);
    }

    @Override
    public boolean overlaps() {
        return true;
    }

    @Override
    public void close() {
        game.close();
    }

    private void addObstacle(Geometry model, Vector3f centre, ColliderShape shape) {
        VbdColliderControl control = game.add(model.move(centre), new VbdColliderControl());
        control.setShape(shape);
        control.setFriction(FRICTION);
    }

    /** Puts each drawn vertex in the place of the body's vertex that it starts on. */
    private static Supplier<float[]> view(Geometry model, float[] vertices) {
        Map<Vector3f, Integer> numbers = new HashMap<>();
        IntStream.range(0, vertices.length / 3).forEach(v -> numbers.put(Points.get(vertices, v), v));
        float[] rest = Points.of(model.getMesh());
        int[] places = IntStream.range(0, rest.length / 3)
                .map(v -> numbers.get(Points.get(rest, v)))
                .toArray();
        return () -> {
            float[] drawn = Points.posed(Points.of(model.getMesh()), model.getWorldTransform());
            float[] positions = new float[vertices.length];
            for (int v = 0; v < places.length; v++) {
                System.arraycopy(drawn, 3 * v, positions, 3 * places[v], 3);
            }
            return positions;
        };
    }
}
