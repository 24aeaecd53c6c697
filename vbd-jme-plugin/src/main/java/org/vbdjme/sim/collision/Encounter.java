package org.vbdjme.sim.collision;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Two parties that are near each other, or one that may touch itself, from step to step. The first is a body's. */
final class Encounter {
    /** As shares of the finer body's spacing: the kernels' tolerance, and how near a candidate must come. */
    private static final float TOLERANCE = 0.03f, MARGIN = 0.1f;

    private static final float THIN_FIRMNESS = 8, RIGID_FIRMNESS = 5;
    /** In tolerances a substep. */
    private static final float RIGID_SEPARATION = 0.6f;

    final Actor actor;
    final Party first, second;
    /** The second party's collider, if it has no body. */
    final @Nullable Collider collider;
    /** Whether its points are tied in pairs, and need no search. */
    final boolean tied;

    /** The glue that ties them, if that is what does. */
    @Nullable
    Seam seam;

    Watches watches = new Watches();
    Watches old = new Watches();
    /** The points, numbered as in a candidate, that begin this step through the other side, and that began the last. */
    BitSet through = new BitSet(), wereThrough = new BitSet();
    /** Of those, the ones that are being led out of a snag. No other contact may hold them. */
    final BitSet snagged = new BitSet();
    /** The last step in which the two were near. */
    long seen = -1;
    /** How many its body had before it. That spreads the patrols over the steps, and no far body has a say in it. */
    int number;
    /** Whether they may have come to overlap without touching. */
    boolean suspect = true;
    /** The way that the first goes if they are deep in each other. */
    final Vector3f direction = new Vector3f(Vector3f.UNIT_Y);
    /** The faces and edges that its last search tried. */
    int trials;
    /** Where its watches' states begin in the step's lists. */
    int packedAt;

    Encounter(Actor actor, Party first, Party second, @Nullable Collider collider, boolean tied) {
        this.actor = actor;
        this.first = first;
        this.second = second;
        this.collider = collider;
        this.tied = tied;
    }

    Party party(int side) {
        return side == 0 ? first : second;
    }

    /** Returns the body on the other side from one, which is itself if it meets itself, or null for a collider. */
    @Nullable
    Actor partnerOf(Actor one) {
        return one == actor ? second.actor : actor;
    }

    /** Returns a body that the solver moves. Scenery is measured from its origin. */
    Actor home() {
        return actor.frozen && second.actor != null ? second.actor : actor;
    }

    boolean isLive() {
        return watches.count() > 0;
    }

    /** Returns the size of a face of the finer body that bends or, with none, a small share of the rigid one's size. */
    float spacing() {
        Actor other = Objects.requireNonNullElse(second.actor, actor);
        return first.supple == second.supple
                ? Math.min(actor.spacing, other.spacing)
                : first.supple ? actor.spacing : other.spacing;
    }

    float tolerance() {
        return TOLERANCE * spacing();
    }

    /** Returns how far beyond their radius something is still a candidate. Thickness is a margin of its own. */
    float margin() {
        float fall = Math.max(actor.fall, second.actor == null ? 0 : second.actor.fall);
        // Rigid things have few candidates, and no give to forgive a missed one.
        return isHard()
                ? 3 * MARGIN * spacing() + fall + Math.min(surge(), spacing())
                : Math.max(tolerance(), MARGIN * spacing() + fall - radius());
    }

    /**
     * Returns the distance at which two edges touch. Where cloth lies on cloth, its points and faces bear the load, and
     * leave the far more numerous pairs of edges idle.
     */
    float edgeRadius() {
        boolean sheets = first.isSheet() && second.isSheet();
        return sheets ? radius() / 2 : radius();
    }

    /** Returns how far a blow from some third thing might send one of the two off its expected path. */
    float surge() {
        if (second.actor == actor) {
            return actor.surge;
        }
        return Math.max(
                actor.surge + actor.wobble, second.actor == null ? 0 : second.actor.surge + second.actor.wobble);
    }

    /** Returns the distance at which they touch. */
    float radius() {
        return radiusOf(first, second) + radiusOf(second, first);
    }

    /** Bodies at rest shiver if they are any firmer than themselves. But cloth is far softer than a blow along it. */
    float firmness() {
        Actor other = Objects.requireNonNullElse(second.actor, actor);
        float violence = Math.max(actor.surge + actor.wobble, other.surge + other.wobble) / (spacing() / 4);
        return first.isThin() && second.isThin()
                ? 1 + (THIN_FIRMNESS - 1) * Math.min(1, violence)
                : isHard() ? RIGID_FIRMNESS : 1;
    }

    /** Returns whether neither side bends. */
    boolean isHard() {
        return !first.supple && !second.supple;
    }

    /** Returns the overlap that a contact may push out in one substep. */
    float separation() {
        float usual = home().packed.conditions.separation;
        return isHard() ? Math.min(usual, RIGID_SEPARATION * tolerance()) : usual;
    }

    boolean isUnyielding() {
        return collider != null && actor.packed.conditions.hardContact;
    }

    float friction() {
        float other = collider != null ? collider.friction : Objects.requireNonNull(second.actor).friction;
        return FastMath.sqrt(actor.friction * other);
    }

    /** Starts a step's search. What a teleport has left behind is forgotten. */
    void renew() {
        Watches last = watches;
        watches = old;
        old = last;
        watches.clear();
        BitSet spare = wereThrough;
        wereThrough = through;
        through = spare;
        through.clear();
        snagged.clear();
        if (actor.jumped
                || (second.actor != null && second.actor.jumped)
                || (collider != null && collider.track.jumped())) {
            old.clear();
            suspect = true;
        }
    }

    private static float radiusOf(Party party, Party other) {
        Actor body = other.actor;
        return body != null && party.isBroadTo(other)
                ? Shape.grown(party.radius, body.packed.conditions)
                : party.radius;
    }
}
