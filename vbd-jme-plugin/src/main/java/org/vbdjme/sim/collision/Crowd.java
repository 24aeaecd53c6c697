package org.vbdjme.sim.collision;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;

/** Finds, for each step, which bodies take part, what they may touch, and the islands that this makes of them. */
public final class Crowd {
    /** Bodies that have got inside each other unseen are looked for once in this many steps. */
    private static final int PATROL = 15;

    private final BroadPhase colliders;
    private final List<Actor> actors = new ArrayList<>();
    private final List<Actor> joined = new ArrayList<>();
    private final List<Encounter> pending = new ArrayList<>();
    private final transient Searchers searchers;
    private final transient Packer packer = new Packer();
    private final Neighbours neighbours = new Neighbours();
    private final transient Rationing rationing = new Rationing();
    private final float seconds;
    private long step;
    /** No body's reach is more than the sum of these, so far in this step. */
    private float mostReach, mostSurge;

    /** Makes an empty one, for steps of some seconds. */
    public Crowd(Crew crew, BroadPhase colliders, float seconds) {
        searchers = new Searchers(crew);
        this.colliders = colliders;
        this.seconds = seconds;
    }

    /** Adds a body. */
    public void add(Actor actor) {
        actors.add(actor);
        neighbours.add(actor);
    }

    /** Removes a body, and disturbs those that it touched. */
    public void remove(Actor actor) {
        actors.remove(actor);
        neighbours.remove(actor);
        actor.leave();
    }

    /** Searches outward from the bodies that are awake. A body that one of them may touch takes part too. */
    public void gather() {
        step++;
        joined.clear();
        neighbours.sort();
        rationing.beginStep(actors);
        mostReach = mostSurge = 0;
        for (Actor actor : actors) {
            actor.surge = 0;
            if (!actor.extent.isEmpty()) {
                mostReach = Math.max(mostReach, reachOf(actor));
            }
        }
        for (Actor actor : actors) {
            if (actor.awake && (actor.guest || actor.driven)) {
                intrude(actor);
            } else if (actor.awake) {
                join(actor);
            }
        }
        for (int done = 0; done < joined.size() || !pending.isEmpty(); ) {
            int first = done;
            for (; done < joined.size(); done++) {
                keepCompany(joined.get(done));
                brace(joined.get(done));
            }
            for (int i = first; i < done; i++) {
                lookAround(joined.get(i));
            }
            searchers.run(pending);
            rationing.settle();
            for (Encounter encounter : pending) {
                if (encounter.isLive()) {
                    join(encounter.actor);
                    join(encounter.second.actor);
                }
            }
            pending.clear();
        }
        for (Actor actor : actors) {
            if (actor.awake || takesPart(actor)) {
                forgetFarOnes(actor);
            }
        }
    }

    /** Returns whether a body takes part in this step. */
    public boolean takesPart(Actor actor) {
        return actor.joined == step;
    }

    /**
     * Lists, island by island, the bodies that take part and what they may touch. Their conditions must be complete.
     */
    public void pack(List<PackedBody> bodies, Meetings meetings) {
        joined.clear();
        for (Actor actor : actors) {
            if (takesPart(actor)) {
                joined.add(actor);
            }
        }
        packer.pack(joined, bodies, meetings);
    }

    /** Takes back what the watches remember after the step. */
    public void unpack(Meetings meetings) {
        packer.unpack(meetings);
    }

    private void join(@Nullable Actor actor) {
        if (actor != null && !actor.frozen && !takesPart(actor)) {
            actor.joined = step;
            joined.add(actor);
        }
    }

    /** A guest or a driven body that moves wakes the bodies that it leaves, and those that it reaches. */
    private void intrude(Actor guest) {
        for (Encounter encounter : guest.encounters) {
            Actor partner = encounter.partnerOf(guest);
            if (partner != null && !partner.guest && (encounter.isLive() || encounter.tied)) {
                join(partner);
            }
        }
        for (Constraint constraint : guest.constraints) {
            Actor partner = constraint.across(guest).mover();
            if (partner != null && !partner.guest) {
                join(partner);
            }
        }
        for (Actor other : neighbours.of(guest, mostReach)) {
            if (!other.guest && !other.awake && !other.frozen) {
                meet(guest, other);
            }
        }
    }

    /** What rested on a body must not be left asleep when that moves away. */
    private void keepCompany(Actor actor) {
        for (int e = 0; e < actor.encounters.size(); e++) {
            Encounter encounter = actor.encounters.get(e);
            if (encounter.isLive()) {
                join(encounter.partnerOf(actor));
            }
        }
        for (int i = 0; i < actor.constraints.size(); i++) {
            join(actor.constraints.get(i).across(actor).mover());
        }
    }

    /** A body may be stopped, or set going, by anything near it. */
    private void brace(Actor actor) {
        List<Actor> near = neighbours.of(actor, 0);
        for (int i = 0; i < near.size(); i++) {
            Actor other = near.get(i);
            float surge = seconds * actor.velocity.distance(other.velocity);
            actor.surge = Math.max(actor.surge, surge);
            other.surge = Math.max(other.surge, surge);
        }
        for (int i = 0; i < colliders.colliders.size(); i++) {
            Collider collider = colliders.colliders.get(i);
            if (actor.extent.isNear(collider.party.extent, 0)
                    && (!collider.shape.halfSpace() || actor.nearby.contains(collider))) {
                actor.surge = Math.max(actor.surge, seconds * actor.velocity.distance(collider.velocity));
            }
        }
        mostSurge = Math.max(mostSurge, actor.surge);
    }

    private void lookAround(Actor actor) {
        for (int i = 0; i < actor.encounters.size(); i++) {
            Encounter known = actor.encounters.get(i);
            if (known.tied
                    || (known.first == actor.core
                            && known.watches.pressure() > 0
                            && colliders.colliders.contains(known.collider))) {
                renew(known);
            }
        }
        List<Actor> near = neighbours.of(actor, mostReach + mostSurge);
        for (int i = 0; i < near.size(); i++) {
            meet(actor, near.get(i));
        }
        float reach = reachOf(actor);
        for (int i = 0; i < colliders.colliders.size(); i++) {
            Collider collider = colliders.colliders.get(i);
            if (actor.extent.isNear(collider.party.extent, reach) && collider.admits(actor)) {
                for (int p = 0; p < actor.parties.size(); p++) {
                    Party party = actor.parties.get(p);
                    // A plane has nothing to meet a body's faces with.
                    if (!(party.supple && collider.shape.halfSpace())
                            && party.extent.isNear(collider.party.extent, reach)) {
                        renew(find(actor, party, collider.party, collider));
                    }
                }
                if (actor.core != null && actor.isCrushed()) {
                    renew(find(actor, actor.core, collider.party, collider));
                }
            }
        }
        if (actor.selfColliding && !actor.extent.isEmpty()) {
            renew(find(actor, actor.parties.get(0), actor.parties.get(0), null));
        }
    }

    private void meet(Actor actor, Actor other) {
        float reach = Math.max(reachOf(actor), reachOf(other));
        if (actor.extent.isNear(other.extent, reach) && actor.filter.admits(other.filter) && !areTied(actor, other)) {
            for (int i = 0; i < actor.parties.size(); i++) {
                Party first = actor.parties.get(i);
                for (int j = 0; j < other.parties.size(); j++) {
                    Party second = other.parties.get(j);
                    if (first.extent.isNear(second.extent, reach)) {
                        renew(find(actor, first, second, null));
                    }
                }
            }
        }
    }

    private static float reachOf(Actor actor) {
        return actor.spacing / 2 + actor.fall + actor.surge + actor.wobble;
    }

    private static boolean areTied(Actor actor, Actor other) {
        for (int i = 0; i < actor.constraints.size(); i++) {
            Constraint constraint = actor.constraints.get(i);
            if (!constraint.colliding && constraint.across(actor).actor == other) {
                return true;
            }
        }
        List<Encounter> listed = fewerEncounters(actor, other);
        for (int e = 0; e < listed.size(); e++) {
            Encounter encounter = listed.get(e);
            if (encounter.tied
                    && encounter.partnerOf(actor) == other
                    && encounter.partnerOf(other) == actor
                    && (encounter.seam == null || !encounter.seam.colliding)) {
                return true;
            }
        }
        return false;
    }

    /** Returns null for two bodies that have not met, if the limit on pairs is reached. */
    private @Nullable Encounter find(Actor actor, Party first, Party second, @Nullable Collider collider) {
        List<Encounter> listed = fewerEncounters(actor, collider == null ? second.actor : null);
        for (int i = 0; i < listed.size(); i++) {
            Encounter known = listed.get(i);
            if (collider != null
                    ? known.first == first && known.collider == collider
                    : (known.first == first && known.second == second)
                            || (known.first == second && known.second == first)) {
                return known;
            }
        }
        if (collider == null && first != second && !rationing.admitPair()) {
            return null;
        }
        // Each body has a piece of a plane to itself.
        Party other = collider != null && collider.shape.halfSpace() ? Party.of(collider.shape) : second;
        Encounter made = new Encounter(actor, first, other, collider, false);
        made.number = actor.encounters.size();
        Actor.begin(made);
        return made;
    }

    /** An encounter of two bodies is in both their lists, so the shorter will do. */
    private static List<Encounter> fewerEncounters(Actor actor, @Nullable Actor other) {
        return other != null && other.encounters.size() < actor.encounters.size() ? other.encounters : actor.encounters;
    }

    private void renew(@Nullable Encounter encounter) {
        if (encounter != null && encounter.seen != step) {
            encounter.seen = step;
            encounter.suspect |= (step + encounter.number) % PATROL == 0 && encounter.second.actor != null;
            if (encounter.collider != null && encounter.collider.shape.halfSpace()) {
                encounter.collider.layUnder(encounter.actor, seconds, encounter.second);
            }
            pending.add(encounter);
            rationing.enrol(encounter);
        }
    }

    private void forgetFarOnes(Actor actor) {
        for (int i = actor.encounters.size() - 1; i >= 0; i--) {
            Encounter encounter = actor.encounters.get(i);
            if (encounter.seen != step && !encounter.tied) {
                Actor.end(encounter);
            }
        }
    }
}
