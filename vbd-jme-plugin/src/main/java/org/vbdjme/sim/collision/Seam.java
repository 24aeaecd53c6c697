package org.vbdjme.sim.collision;

import static org.vbdjme.backend.MeetingLayout.TERMS_DIRECTION;
import static org.vbdjme.backend.MeetingLayout.TERMS_GLUE;
import static org.vbdjme.backend.Packed.blend;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.mesh.Landing;
import org.vbdjme.mesh.RestShape;
import org.vbdjme.mesh.Shell;

/**
 * Springs of no length from points of one body that bends to points of another. They go through the contacts' buffer,
 * so neither body is coloured or packed anew when they come and go.
 */
public final class Seam {

    /** A point that lies this many heights outside its tet would be a lever on it. */
    private static final float MOST_WEIGHT = 100;

    /** Whether the two bodies still collide. */
    boolean colliding;

    private final Encounter encounter;
    private final Actor other;
    private final int[] faces;

    private final Vector3f normal = new Vector3f(), side = new Vector3f(), corner = new Vector3f();
    private float along, across;

    private Seam(Actor actor, Embedding points, Actor other, Landing landing) {
        this.other = other;
        faces = landing.faces();

        encounter = new Encounter(
                actor,
                new Party(Shell.ofPoints(new float[faces.length]), actor, points, true, 0),
                new Party(Shell.ofPoints(new float[faces.length]), other, landing.points(), true, 0),
                null,
                true);
        encounter.seam = this;
        Actor.begin(encounter);
    }

    /**
     * Joins some of a body's probes to the other, where the two now are. It returns null while that is crushed flat.
     */
    public static @Nullable Seam between(Actor actor, int[] probes, Actor other, RestShape otherRest) {
        Embedding points = actor.parties.get(0).points.select(probes);
        float[] sources = points.sample(placesOf(actor, other.origin), 3), positions = placesOf(other, other.origin);
        Landing landing;
        try {
            landing = Landing.of(sources, otherRest, other.parties.get(0).shell.faces, positions);
        } catch (RuntimeException shapeless) {
            return null;
        }
        for (float weight : landing.points().weights()) {
            if (!(Math.abs(weight) < MOST_WEIGHT)) {
                return null;
            }
        }
        return new Seam(actor, points, other, landing);
    }

    /** Sets the stiffness of all its springs together, in N/m, along the other's normal and across it. */
    public void setTerms(float alongNormal, float acrossNormal, boolean collides) {
        along = Math.min(Float.MAX_VALUE, alongNormal * 3 / faces.length);
        across = Math.min(Float.MAX_VALUE, acrossNormal * 3 / faces.length);
        colliding = collides;
        encounter.actor.disturbed = other.disturbed = true;
    }

    /** Returns whether it holds. It does not once either body has left the world or changed its mesh. */
    public boolean isWhole() {
        return other.encounters.contains(encounter);
    }

    /** Lets go. */
    public void part() {
        Actor.end(encounter);
        encounter.actor.disturbed = other.disturbed = true;
    }

    /** Edits the encounter's terms to be those of one point. */
    void describe(int point, float[] terms, int at) {

        probe(faces[3 * point], corner);
        probe(faces[3 * point + 1], normal)
                .subtractLocal(corner)
                .crossLocal(probe(faces[3 * point + 2], side).subtractLocal(corner));
        // A rope has no normal, and is held alike in every direction.
        boolean faced = normal.lengthSquared() > Float.MIN_NORMAL;
        store(terms, at + TERMS_DIRECTION, faced ? normal.normalizeLocal() : Vector3f.UNIT_Y);
        terms[at + TERMS_GLUE] = along;
        terms[at + TERMS_GLUE + 1] = faced ? across : along;
    }

    private Vector3f probe(int probe, Vector3f store) {
        Embedding probes = other.parties.get(0).points;
        return blend(other.packed.position, probes.vertices(), probes.weights(), 4 * probe, 4 * probe + 4, store);
    }

    /** Returns three numbers for each of a body's vertices, measured from some origin. */
    private static float[] placesOf(Actor actor, Origin from) {
        Vector3f shift = from.toLocal(actor.origin, new Vector3f()), place = new Vector3f();
        float[] places = new float[3 * actor.packed.vertexCount];
        for (int v = 0; v < actor.packed.vertexCount; v++) {
            store(places, 3 * v, load(actor.packed.position, 4 * v, place).addLocal(shift));
        }
        return places;
    }
}
