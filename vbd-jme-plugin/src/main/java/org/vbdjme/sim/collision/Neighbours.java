package org.vbdjme.sim.collision;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the bodies whose extents are near one's own, by keeping them in order along the axis that spreads them most.
 */
final class Neighbours {
    private final List<Actor> sorted = new ArrayList<>(), found = new ArrayList<>();
    private final Extent all = new Extent();
    private int axis;
    private double widest;

    void add(Actor actor) {
        sorted.add(actor);
    }

    void remove(Actor actor) {
        sorted.remove(actor);
    }

    /** Catches up with the extents. Few bodies change places in a step, so each is moved back to its own. */
    void sort() {
        all.clear();
        for (int i = 0; i < sorted.size(); i++) {
            all.include(sorted.get(i).extent);
        }
        for (int other = 0; other < 3; other++) {
            axis = all.width(other) > 1.5 * all.width(axis) ? other : axis;
        }
        widest = 0;
        for (int i = 0; i < sorted.size(); i++) {
            Actor actor = sorted.get(i);
            widest = Math.max(widest, actor.extent.width(axis));
            int place = i;
            for (; place > 0 && sorted.get(place - 1).extent.low(axis) > actor.extent.low(axis); place--) {
                sorted.set(place, sorted.get(place - 1));
            }
            sorted.set(place, actor);
        }
    }

    /** Returns the other bodies within a reach of one. The list lasts until the next call. */
    List<Actor> of(Actor actor, float reach) {
        double from = actor.extent.low(axis) - reach - widest,
                to = actor.extent.low(axis) + actor.extent.width(axis) + reach;
        int first = 0;
        for (int end = sorted.size(); first < end; ) {
            int middle = (first + end) >>> 1;
            if (sorted.get(middle).extent.low(axis) < from) {
                first = middle + 1;
            } else {
                end = middle;
            }
        }
        found.clear();
        for (int i = first; i < sorted.size() && sorted.get(i).extent.low(axis) <= to; i++) {
            if (sorted.get(i) != actor && actor.extent.isNear(sorted.get(i).extent, reach)) {
                found.add(sorted.get(i));
            }
        }
        return found;
    }
}
