package org.vbdjme.sim.collision;

import static org.vbdjme.backend.MeetingLayout.GLUE_WATCH;
import static org.vbdjme.backend.MeetingLayout.PARTING_WATCH;
import static org.vbdjme.backend.MeetingLayout.TIE_WATCH;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;

import com.jme3.math.Vector3f;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.SweptTree;

/** Lists the watches of an encounter. It holds the scratch for that, so each thread has its own. */
final class Search {
    /** In cells: two solids are deep in each other if a point this far within one is within the other. */
    private static final float DEEP = 0.4f;

    /** A sheet cannot touch itself while all its faces have more than this cosine with their mean. */
    private static final float FLAT = 0.5f;

    /** In seconds. Bodies part toward where they are heading, and so one that is shot from inside another flies on. */
    private static final float FORESIGHT = 0.1f;

    private final Creases creases = new Creases();
    private final Pairing pair = new Pairing(creases);
    private final PointSearch points = new PointSearch(pair);
    private final EdgeSearch edges = new EdgeSearch(pair);
    private final Snags snags = new Snags(pair);
    private final SweptTree.Visitor visitBuried = this::visitBuried;
    private final Vector3f mean = new Vector3f(), term = new Vector3f(), other = new Vector3f();
    private final Scan scan = new Scan(creases);
    private @Nullable SplitSearch split;

    /** Searches alone or, given a way to split the work, with a crew that is idle. */
    void run(Encounter encounter, @Nullable SplitSearch helpers) {
        split = helpers;
        pair.creases = creases;
        encounter.trials = 0;
        list(encounter);
    }

    /** Searches one part of a source into lists of its own, and returns the trials. */
    int runPart(Scan of, int part, int parts, Watches watches, BitSet through) {
        pair.aim(of.encounter, of.side, of.edges);
        pair.creases = of.creases;
        pair.part = part;
        pair.parts = parts;
        pair.watches = watches;
        pair.through = through;
        pair.trials = 0;
        if (of.edges) {
            edges.run(of.sunk);
        } else {
            points.run(of.sunk, of.range);
        }
        return pair.trials;
    }

    /** Tries one side's points against the other's faces, or its edges against the other's. */
    private void searchFrom(Encounter encounter, int side, boolean ofEdges, float sunk, boolean forOverlaps) {
        scan.encounter = encounter;
        scan.side = side;
        scan.edges = ofEdges;
        scan.sunk = sunk;
        scan.range = forOverlaps ? overlapRange(encounter, side) : 0;
        if (split == null || !split.run(scan)) {
            encounter.trials += runPart(scan, 0, 1, encounter.watches, encounter.through);
        }
    }

    private void list(Encounter encounter) {
        encounter.renew();
        Party first = encounter.first, second = encounter.second;
        if (encounter.tied) {
            tie(encounter);
            return;
        }
        float sunk = Math.max(0, -encounter.old.index() - encounter.edgeRadius());
        if (first == second) {
            searchSelf(encounter, sunk);
        } else if (first == encounter.actor.core) {
            searchFrom(encounter, 0, false, sunk, false);
        } else if (!(encounter.suspect && part(encounter))) {
            boolean snagged = unsnag(encounter);
            searchBoth(encounter, sunk);
            encounter.suspect = snagged;
        }
    }

    private static void tie(Encounter encounter) {
        Watches watches = encounter.watches;
        boolean glued = encounter.seam != null;
        for (int point = 0; point < encounter.first.shell.pointCount(); point++) {
            watches.addCandidate(2 * point, 2 * point + 1, 2 * point + 1, 2 * point + 1, 0);
            int state = watches.close(glued ? GLUE_WATCH : TIE_WATCH, 0, point, -1);
            if (glued && point < encounter.old.count()) {
                watches.inherit(state, encounter.old, state);
            }
        }
        // A side that is paused is scenery, whose points are found on the host.
        for (int side = 0; side < 2 && glued; side++) {
            encounter.party(side).moveOn(Objects.requireNonNull(encounter.party(side).actor).origin, true);
        }
    }

    private void searchSelf(Encounter encounter, float sunk) {
        if ((encounter.old.count() > 0 || !isFlat(encounter.first)) && creases.mark(encounter)) {
            encounter.suspect = unsnag(encounter);
            searchFrom(encounter, 0, false, sunk, false);
            searchFrom(encounter, 0, true, sunk, false);
        }
    }

    /** Returns whether two suspect sheets are snagged, and so stay suspect. */
    private boolean unsnag(Encounter encounter) {
        if (!encounter.suspect || !encounter.first.isSheet() || !encounter.second.isSheet()) {
            return false;
        }
        snags.clear();
        for (int side = 0; side < (encounter.first == encounter.second ? 1 : 2); side++) {
            pair.aim(encounter, side, false);
            snags.find();
        }
        return snags.open(encounter);
    }

    private void searchBoth(Encounter encounter, float sunk) {
        Party first = encounter.first, second = encounter.second;
        Collider collider = encounter.collider;
        // A body's own probes meet a simple shape.
        boolean probed = first.supple && collider != null && collider.shape.shell() == null;
        if (probed && first.shell.oneSided && collider != null && collider.shape.isSlab(encounter.spacing())) {
            return;
        }
        boolean broad = first.isBroadTo(second) || second.isBroadTo(first);
        boolean endless = collider != null && collider.shape.halfSpace();
        for (int side = probed ? 1 : 0; side < (endless ? 1 : 2); side++) {
            if (!encounter.party(side).isBroadTo(encounter.party(1 - side))) {
                searchFrom(encounter, side, false, sunk, encounter.suspect);
            }
        }
        if (!broad && !endless && first.shell.edges.length > 0 && second.shell.edges.length > 0) {
            searchFrom(encounter, first.supple && !second.supple ? 1 : 0, true, sunk, false);
        }
    }

    /** Returns how deep to look for points that have been put inside the target. */
    private static float overlapRange(Encounter encounter, int side) {
        Party source = encounter.party(side), target = encounter.party(1 - side);
        if (!target.shell.oneSided) {
            return source.shell.oneSided && source.supple ? 2 * encounter.spacing() : 0;
        }
        boolean solids = source.shell.oneSided && target.actor != null;
        return solids || !source.isFree() ? encounter.spacing() : encounter.actor.size / 2;
    }

    /** If two solids are deep in each other, has their buried points part along the line between their centres. */
    private boolean part(Encounter encounter) {
        Party first = encounter.first, second = encounter.second;
        Actor partner = second.actor;
        if (partner == null || !first.shell.oneSided || !second.shell.oneSided || !(first.supple || second.supple)) {
            return false;
        }
        for (int side = 0; side < 2; side++) {
            pair.aim(encounter, side, false);
            float[] region = pair.overlap(pair.spacing);
            if (region != null) {
                pair.source.fitFaces();
                pair.source.pointTree.search(region, 0, visitBuried);
            }
        }
        Vector3f direction = partner.origin.toLocal(encounter.actor.origin, encounter.direction);
        direction.addLocal(encounter.actor.centre).subtractLocal(partner.centre);
        addTo(addTo(direction, FORESIGHT, encounter.actor.velocity), -FORESIGHT, partner.velocity);
        if (direction.length() < encounter.tolerance()) {
            direction.set(0, -1, 0);
        }
        direction.normalizeLocal();
        return encounter.isLive();
    }

    private float visitBuried(int point, float unused) {
        pair.sourceView.corner(point, 0, pair.start, pair.move);
        pair.sourceView.normal(load(pair.source.normals, 3 * point, term));
        add(pair.start, 0, -DEEP * pair.spacing, term);
        if (!pair.target.holds(pair.targetView.toParty(load(pair.start, 0, other)))) {
            return unused;
        }
        boolean pressed = pair.encounter.old.leastGap(pair.encounter.old.find(pair.side, point, -1)) < 0;
        int face = term.lengthSquared() > 0 && !pressed ? points.buriedUnder(point) : -1;
        if (face >= 0) {
            pair.encounter.watches.addFace(point, pair.side, pair.target.shell, face, pair.targetSide, 0);
            pair.encounter.watches.close(PARTING_WATCH, pair.side, point, -1);
        }
        return unused;
    }

    private boolean isFlat(Party sheet) {
        if (sheet.shell.oneSided || !sheet.shell.hasArea || sheet.actor == null || !sheet.actor.whole) {
            return false;
        }
        sheet.fitPoints();
        if (sheet.struck) {
            return false;
        }
        int count = sheet.shell.faces.length / 3;
        mean.zero();
        for (int face = 0; face < count; face++) {
            mean.addLocal(sheet.areaOf(face, term, other));
        }
        mean.normalizeLocal();
        for (int face = 0; face < count; face++) {
            if (!(sheet.areaOf(face, term, other).dot(mean) > FLAT * term.length())) {
                return false;
            }
        }
        return true;
    }
}
