package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.vbdjme.Specimen.Kind;

/** A few bodies of any kind, each turned and spun at random, and each with a jelly that is about to hit it. */
final class RandomScene {
    private static final int PAIRS = 3;

    final Node node = new Node("scene");
    final List<VbdBodyControl> bodies = new ArrayList<>();

    private final Random random;

    /**
     * @param frame where the whole scene is
     * @param closed whether nothing outside acts on the bodies: no floor, pin, air or drag
     */
    RandomScene(long seed, Transform frame, boolean closed) {
        random = new Random(seed);
        node.setLocalTransform(frame);
        List<Kind> kinds = new ArrayList<>(List.of(Kind.values()));
        kinds.removeIf(kind -> closed && kind == Kind.QUASISTATIC);
        for (int pair = 0; pair < PAIRS; pair++) {
            Specimen target = Specimen.of(kinds.get(random.nextInt(kinds.size()))), jelly = Specimen.of(Kind.SOFT);
            target.model().move(3f * pair, 0.4f, 0).rotate(within(0.3f), within(3), within(0.1f));
            jelly.model().move(3f * pair + within(0.1f), target.isCube() ? 1.1f : 0.9f, within(0.1f));
            ((VbdSoftBodyControl) jelly.body()).setYoungsModulus((float) Math.pow(10, 5 + within(0.7f)));
            add(target, new Vector3f(), closed);
            add(jelly, new Vector3f(0, -2, 0), closed);
            if (!closed && random.nextBoolean()) {
                target.moor();
            }
        }
        if (!closed) {
            Geometry floor = new Geometry("floor", new Box(20, 1, 20));
            floor.addControl(new VbdColliderControl());
            node.attachChild(floor.move(0, -1, 0));
        }
    }

    Vector3f momentum() {
        Vector3f sum = new Vector3f();
        bodies.forEach(body -> sum.addLocal(body.getVelocity(null).multLocal(body.getMass())));
        return sum;
    }

    private void add(Specimen specimen, Vector3f velocity, boolean closed) {
        node.attachChild(specimen.model());
        VbdBodyControl body = specimen.body();
        body.setFriction(0.5f + within(0.4f));
        body.setVelocity(node.getLocalRotation().mult(velocity.add(within(0.3f), 0, within(0.3f))));
        body.setAngularVelocity(node.getLocalRotation().mult(new Vector3f(within(1), within(1), within(1))));
        if (specimen.control() instanceof VbdChainControl chain) {
            bodies.addAll(chain.getLinks());
            if (closed) {
                chain.untieStart();
            }
        } else {
            bodies.add(body);
        }
        if (closed && body instanceof VbdThinControl thin) {
            thin.setDrag(0);
        }
    }

    private float within(float reach) {
        return random.nextFloat(-reach, reach);
    }
}
