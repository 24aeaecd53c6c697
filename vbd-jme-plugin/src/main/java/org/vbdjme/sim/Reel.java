package org.vbdjme.sim;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vbdjme.backend.Packed;
import org.vbdjme.mesh.Remesh;
import org.vbdjme.mesh.ThinMesh;
import org.vbdjme.mesh.ThinMesh.Spring;

/**
 * Keeps a rope's mesh true to its make, and winds it. Only the first spring changes its length, as at a winch. A
 * particle is added when that spring grows long, and taken in when it grows short. Particle 0 is the start, particle 1
 * is the end, and each spring runs toward the end.
 */
final class Reel {
    /** In m/s^2. Below gravity, so that a hanging load is never thrown. */
    private static final float ACCELERATION = 5;
    /** In 1/s^2: a spring's stiffness over its own mass, up to which a slack rope is steady. */
    private static final float STEADY = 1e9f;
    /** In newtons: no rope is softened below the default. */
    private static final float FIRM = 2e5f;
    /** A rope that has not thrashed may be this many times as stiff as a steady one. */
    private static final float DARING = 20;

    private final ThinBody body;
    private final float segment;
    /** At rest, the way that the rope leaves the reel. */
    private final Vector3f outward;

    private RopeMake make;
    private boolean outdated;
    /** Whether it has thrashed since its rigidity was set. */
    private boolean calmed;

    private float length;
    private float speed;

    Reel(ThinBody body, RopeMake make) {
        this.body = body;
        this.make = make;
        ThinMesh mesh = body.mesh();
        length = make.length();
        segment = length / mesh.springs().size();
        outdated = rigidity() < make.rigidity();
        outward = Packed.addTo(
                        Packed.load(mesh.positions(), 3 * mesh.springs().get(0).b(), new Vector3f()),
                        -1,
                        mesh.positions(),
                        0)
                .normalizeLocal();
    }

    void setMake(RopeMake next) {
        outdated |= !next.equals(make);
        calmed &= next.rigidity() == make.rigidity();
        make = next;
    }

    /**
     * Hears that the rope thrashes. One that is very stiff for its mass does so when it goes slack, and is softened.
     */
    void calm() {
        float before = rigidity();
        calmed = true;
        outdated |= rigidity() < before;
    }

    /** Hears that the body has taken the mesh of a rope that was being wound. */
    void resume(BodyState.Remeshing rope) {
        length = rope.length();
        speed = rope.speed();
        outdated = true;
    }

    float speed() {
        return speed;
    }

    float length() {
        return length;
    }

    /** Winds for one step, and returns whether the rope changes. */
    boolean turn() {
        float left = make.length() - length, change = ACCELERATION * World.STEP;
        // The speed from which it can still stop in time.
        float wanted = Math.copySign(Math.min(make.windingSpeed(), FastMath.sqrt(ACCELERATION * Math.abs(left))), left);
        speed += FastMath.clamp(wanted - speed, -change, change);
        float growth = speed * left >= 0 && Math.abs(speed * World.STEP) > Math.abs(left) ? left : speed * World.STEP;
        if (growth == left || !isAttached()) {
            speed = 0;
        }
        growth = isAttached() ? wind(growth) : 0;
        if (growth == 0 && !outdated) {
            return false;
        }
        length = growth == left ? make.length() : length + growth;
        // The growth must be taken out again when the winding stops.
        outdated = growth != 0;
        List<Spring> springs = new ArrayList<>(body.mesh().springs());
        if (isAttached()) {
            springs.set(0, new Spring(0, first().b(), first().length() + growth, 0, growth));
        }
        adopt(springs, IntStream.range(0, body.mesh().particleCount()).toArray(), -1, 0);
        return true;
    }

    private float rigidity() {
        float steady = Math.max(FIRM, STEADY * make.linearDensity() * segment * segment);
        return Math.min(make.rigidity(), calmed ? steady : DARING * steady);
    }

    /** Adds or takes in particles to make room for some growth, and returns as much of it as there is rope for. */
    private float wind(float growth) {
        while (growth > 0 && first().length() > 1.5f * segment) {
            payOut();
        }
        while (growth < 0 && first().length() + growth < segment / 2 && isContinued()) {
            takeIn();
        }
        return Math.max(growth, Math.min(0, segment / 20 - first().length()));
    }

    private void payOut() {
        List<Spring> springs = new ArrayList<>(body.mesh().springs());
        Spring old = first();
        int added = body.mesh().particleCount();
        springs.set(0, new Spring(added, old.b(), segment, 0, 0));
        springs.add(0, new Spring(0, added, old.length() - segment, 0, 0));
        adopt(
                springs,
                IntStream.rangeClosed(0, added)
                        .map(p -> p == added ? old.b() : p)
                        .toArray(),
                added,
                segment / old.length());
    }

    private void takeIn() {
        List<Spring> springs = new ArrayList<>(body.mesh().springs());
        Spring old = springs.remove(0);
        int gone = old.b();
        springs.set(
                0,
                new Spring(0, springs.get(0).b(), old.length() + springs.get(0).length(), 0, 0));
        springs.replaceAll(
                s -> new Spring(s.a() > gone ? s.a() - 1 : s.a(), s.b() > gone ? s.b() - 1 : s.b(), s.length(), 0, 0));
        adopt(
                springs,
                IntStream.range(0, body.mesh().particleCount())
                        .filter(p -> p != gone)
                        .toArray(),
                -1,
                0);
    }

    private void adopt(List<Spring> springs, int[] parents, int newcomer, float share) {
        ThinMesh old = body.mesh();
        float[] positions = new float[3 * parents.length];
        for (int p = 0; p < parents.length; p++) {
            System.arraycopy(old.positions(), 3 * parents[p], positions, 3 * p, 3);
        }
        // At rest, new rope lies straight behind the old.
        if (newcomer >= 0) {
            Packed.add(positions, 3 * newcomer, -segment, outward);
        }
        if (isAttached()) {
            System.arraycopy(positions, 3 * springs.get(0).b(), positions, 0, 3);
            Packed.add(positions, 0, -springs.get(0).length(), outward);
        }
        int[] colours = Arrays.stream(parents).map(p -> old.colours()[p]).toArray();
        body.adopt(
                new Remesh(make.withRigidity(rigidity()).weave(positions, springs, colours), parents, newcomer, share));
    }

    private Spring first() {
        return body.mesh().springs().get(0);
    }

    /** A cut can take the first spring away. */
    private boolean isAttached() {
        return !body.mesh().springs().isEmpty() && first().a() == 0;
    }

    private boolean isContinued() {
        return body.mesh().springs().size() > 1 && body.mesh().springs().get(1).a() == first().b();
    }
}
