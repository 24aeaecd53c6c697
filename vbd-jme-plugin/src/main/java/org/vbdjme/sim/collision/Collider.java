package org.vbdjme.sim.collision;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;

/** A shape that pushes bodies and is not pushed back. */
public final class Collider {
    /** Where it is. Only a shell takes its scale. */
    public final Track track;

    /** What the game knows it by. */
    public volatile @Nullable Object owner;

    final Shape shape;
    final Party party;
    /** Of its origin, in this step. */
    final Vector3f velocity = new Vector3f();

    /** The steps for which its party must still be brought up to date. */
    int unsettled = 3;

    private final Origin next = new Origin();

    Filter filter = Filter.DEFAULT;
    float friction;
    int id;
    /** Counts the changes that must wake the bodies near it. */
    int revision;

    private boolean guestsOnly;

    /** Makes one at rest. */
    public Collider(Shape shape, Transform pose, float friction) {
        this.shape = shape;
        this.friction = friction;
        track = new Track(pose);
        party = Party.of(shape);
    }

    /** Returns its shape. */
    public Shape shape() {
        return shape;
    }

    /** Sets what it collides with. */
    public void setFilter(Filter filter) {
        this.filter = filter;
        revision++;
    }

    /** Makes it collide with another engine's bodies alone. */
    public void keepToGuests() {
        guestsOnly = true;
    }

    boolean admits(Actor actor) {
        return actor.filter.admits(filter) && (actor.guest || !guestsOnly) && !actor.spared.contains(owner);
    }

    /** Sets its coefficient of friction. */
    public void setFriction(float friction) {
        this.friction = friction;
        revision++;
    }

    /** Puts its party where the track has it in this step. */
    void follow(float seconds, View view, float[] box) {
        next.set(track.start().getTranslation());
        party.moveOn(next, track.jumped() || unsettled > 2);
        party.origin.toLocal(track.start(), party.start);
        party.origin.toLocal(track.now(), party.end);
        if (shape.shell() == null) {
            party.start.setScale(1);
            party.end.setScale(1);
        }
        party.end.getTranslation().mult(1 / seconds, velocity);
        party.place(view, box);
        if (shape.halfSpace()) {
            party.extent.fill();
        }
    }

    /** Makes a party of the piece of this plane that lies under a body. */
    void layUnder(Actor body, float seconds, Party piece) {
        Vector3f foot = party.origin.toLocal(body.origin, new Vector3f());
        party.start.getRotation().inverse().multLocal(foot).setY(0);
        float size = 2 * (body.size + seconds * body.velocity.distance(velocity));
        Vector3f start = party.start.getRotation().mult(foot);
        piece.origin.set(party.origin);
        piece.origin.move(start);
        piece.start.set(party.start).setScale(size);
        piece.end.set(party.end).setScale(size);
        piece.end
                .getTranslation()
                .addLocal(party.end.getRotation().multLocal(foot).subtractLocal(start));
    }
}
