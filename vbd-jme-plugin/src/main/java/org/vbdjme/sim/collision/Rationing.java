package org.vbdjme.sim.collision;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Logger;
import org.vbdjme.mesh.Limit;

/** Keeps a crowd within the limits on pairs and on contacts. Past them, bodies pass through each other. */
final class Rationing {
    private static final Logger LOGGER = Logger.getLogger(Rationing.class.getName());

    /** Colliders have their own half of the contacts, so that a heap of bodies takes no other body's floor away. */
    private final Quota withColliders = new Quota(Limit.CONTACTS.allowed() / 2),
            withBodies = new Quota(Limit.CONTACTS.allowed() / 2);

    private final Set<Limit> reported = EnumSet.noneOf(Limit.class);
    private int pairsLeft;

    void beginStep(List<Actor> actors) {
        int ends = 0;
        for (int i = 0; i < actors.size(); i++) {
            ends += actors.get(i).encounters.size();
        }
        pairsLeft = Limit.PAIRS.allowed() - ends / 2;
        withColliders.beginStep();
        withBodies.beginStep();
    }

    /** Returns whether two more bodies may meet, and counts them if so. */
    boolean admitPair() {
        if (pairsLeft <= 0) {
            report(Limit.PAIRS);
            return false;
        }
        pairsLeft--;
        return true;
    }

    /** Takes note of a search that is about to run. Ties and glue are never dropped. */
    void enrol(Encounter encounter) {
        if (!encounter.tied) {
            (encounter.collider == null ? withBodies : withColliders).enrol(encounter);
        }
    }

    /** Ends a round of searches. */
    void settle() {
        boolean collidersPassed = withColliders.settle(), bodiesPassed = withBodies.settle();
        if (collidersPassed || bodiesPassed) {
            report(Limit.CONTACTS);
        }
    }

    private void report(Limit limit) {
        if (reported.add(limit)) {
            LOGGER.warning("Some bodies pass through each other while there are " + limit.tooMany());
        }
    }
}
