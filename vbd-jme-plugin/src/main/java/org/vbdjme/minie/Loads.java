package org.vbdjme.minie;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Finds how much our bodies gave each heap of stand-ins in a step. The top crate of a stack feels the jelly below. */
final class Loads {
    private Loads() {}

    /** Tells each stand-in that was solved the sum of the sizes of the impulses on all that it is in touch with. */
    static void share(List<StandIn> all) {
        IdentityHashMap<Object, StandIn> left = new IdentityHashMap<>();
        all.stream().filter(StandIn::wasSolved).forEach(standIn -> left.put(standIn.body.owner, standIn));
        for (StandIn first : all) {
            if (!first.wasSolved()) {
                continue;
            }
            List<StandIn> heap = new ArrayList<>(List.of(first));
            left.remove(first.body.owner);
            float load = 0;
            for (int i = 0; i < heap.size(); i++) {
                load += heap.get(i).body.reaction().impulse().length();
                for (Object support : heap.get(i).body.supports()) {
                    StandIn next = left.remove(support);
                    if (next != null) {
                        heap.add(next);
                    }
                }
            }
            for (StandIn standIn : heap) {
                standIn.report(load);
            }
        }
    }
}
