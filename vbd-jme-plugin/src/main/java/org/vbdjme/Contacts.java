package org.vbdjme;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vbdjme.VbdContact.Phase;

/**
 * Turns the touches in bodies' snapshots into contacts that begin, go on and end. A pair parts only when one of the two
 * takes a step without the other, so sleep ends nothing.
 */
final class Contacts {
    private record Report(VbdBodyControl body, long step, List<Snapshot.Press> presses) {}

    /** Two things, in either order. They go by identity, since a Minie object's hash changes when it is rebuilt. */
    private record Key(Object first, Object second) {
        @Override
        public boolean equals(Object object) {
            return object instanceof Key key
                    && ((first == key.first && second == key.second) || (first == key.second && second == key.first));
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(first) + System.identityHashCode(second);
        }
    }

    private static final Comparator<Report> BY_STEP = Comparator.comparingLong(Report::step);

    private final Simulation simulation;
    private final List<Report> reports = new ArrayList<>();
    private final Map<Key, ContactPair> pairs = new LinkedHashMap<>();
    private final Set<VbdControl> stepped = new HashSet<>();
    /** Listeners are called once the books are done, so that nothing they do can upset them. */
    private final List<Runnable> calls = new ArrayList<>();

    private boolean wanted;
    private boolean listening;

    Contacts(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Says whether the AppState wants all contacts, whatever the Controls do. */
    void setWanted(boolean wanted) {
        this.wanted = wanted;
    }

    /** Before a frame's steps: has the world listen just while someone does. */
    void submit() {
        boolean next = wanted || isAnyControlHeard();
        if (next != listening) {
            listening = next;
            pairs.clear();
            simulation.post(world -> world.setListening(next));
        }
    }

    void report(VbdBodyControl body, Snapshot snapshot) {
        if (listening) {
            reports.add(new Report(body, snapshot.step, List.copyOf(snapshot.presses)));
        }
    }

    /** Tells the listeners of all the steps that have been reported, in order. */
    void publish(ContactListeners global) {
        if (!listening) {
            return;
        }
        stepped.clear();
        review(Long.MIN_VALUE, global);
        reports.sort(BY_STEP);
        for (int i = 0; i < reports.size(); i++) {
            Report report = reports.get(i);
            enter(report);
            if (i + 1 == reports.size() || reports.get(i + 1).step != report.step) {
                review(report.step, global);
                stepped.clear();
            }
        }
        reports.clear();
        try {
            calls.forEach(Runnable::run);
        } finally {
            calls.clear();
        }
    }

    Collection<ContactPair> pairs() {
        return pairs.values();
    }

    private boolean isAnyControlHeard() {
        List<Link> links = simulation.links();
        for (int i = 0; i < links.size(); i++) {
            if (isHeard(links.get(i).owner())) {
                return true;
            }
        }
        // A Control that has just left the scene has yet to hear that its contacts have ended.
        return !pairs.isEmpty() && pairs.values().stream().anyMatch(pair -> isHeard(pair.body) || isHeard(pair.other));
    }

    private void enter(Report report) {
        stepped.add(report.body);
        for (Snapshot.Press press : report.presses) {
            Object other = press.touch().other();
            // The worker is a little behind, and may tell of something that has gone.
            if (other != null && isPresent(report.body) && isPresent(other)) {
                pairs.computeIfAbsent(new Key(report.body, other), key -> new ContactPair(report.body, other))
                        .hear(report.step, report.body, press);
            }
        }
    }

    private void review(long step, ContactListeners global) {
        for (Iterator<ContactPair> all = pairs.values().iterator(); all.hasNext(); ) {
            ContactPair pair = all.next();
            boolean looked = stepped.contains(pair.body) || stepped.contains(pair.other);
            if (!isPresent(pair.body) || !isPresent(pair.other) || (looked && pair.step < step)) {
                all.remove();
                announce(Phase.ENDED, pair, global);
            } else if (looked && pair.step == step) {
                announce(pair.begun ? Phase.CONTINUED : Phase.BEGAN, pair, global);
                pair.begun = true;
            }
        }
    }

    private void announce(Phase phase, ContactPair pair, ContactListeners global) {
        if (!global.isEmpty() || isHeard(pair.body)) {
            VbdContact contact = new VbdContact(phase, pair, null);
            calls.add(() -> pair.body.contactListeners.tell(contact));
            calls.add(() -> global.tell(contact));
        }
        if (pair.other instanceof VbdControl other && isHeard(other)) {
            VbdContact contact = new VbdContact(phase, pair, other);
            calls.add(() -> other.contactListeners.tell(contact));
        }
    }

    private static boolean isHeard(Object thing) {
        return thing instanceof VbdControl control && !control.contactListeners.isEmpty();
    }

    private static boolean isPresent(Object thing) {
        return !(thing instanceof VbdControl control) || (control.link != null && control.link.isReady());
    }
}
