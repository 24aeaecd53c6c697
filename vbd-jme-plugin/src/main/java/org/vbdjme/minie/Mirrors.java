package org.vbdjme.minie;

import com.jme3.bounding.BoundingBox;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.PhysicsCollisionObject;
import com.jme3.bullet.objects.PhysicsBody;
import com.jme3.bullet.objects.PhysicsGhostObject;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.vbdjme.bridge.Bridge;

/** Keeps a mirror for each solid object of a physics space. Minie announces no change, so it looks in every frame. */
final class Mirrors {
    private static final Logger LOGGER = Logger.getLogger(Mirrors.class.getPackageName());

    /** Minie lists its objects by their addresses in memory, and LOCKSTEP needs the same order in every run. */
    private static final Comparator<Entry> BY_PLACE =
            Comparator.comparing(entry -> placeOf(entry.object), Arrays::compare);

    /** A look costs 3 microseconds. Beyond this many objects, those that are dormant take turns. */
    private static final int MOST_DORMANT = 200;

    private static final class Entry {
        final PhysicsCollisionObject object;
        long seen;
        /** What the pieces were made from, or were refused for. */
        @Nullable
        List<Leaf> leaves;

        @Nullable
        List<Piece> pieces;

        @Nullable
        Mirror mirror;

        Entry(PhysicsCollisionObject object) {
            this.object = object;
        }

        void clear() {
            if (mirror != null) {
                mirror.remove();
                mirror = null;
            }
        }
    }

    /** The dynamic bodies' mirrors, as of the last exchange. */
    final List<Guest> guests = new ArrayList<>();

    private final Bridge bridge;
    private final Timeline timeline;
    private final ShapeMap shapes;
    private final List<Entry> entries = new ArrayList<>();
    private final IdentityHashMap<PhysicsCollisionObject, Entry> byObject = new IdentityHashMap<>();
    private final IdentityHashMap<Spatial, Entry> bySpatial = new IdentityHashMap<>();
    private final List<BoundingBox> unbuilt = new ArrayList<>();
    private long frame;

    Mirrors(Bridge bridge, Timeline timeline) {
        this.bridge = bridge;
        this.timeline = timeline;
        shapes = new ShapeMap(bridge::build);
    }

    /** While Bullet is paused, its dynamic bodies are as good as static. */
    void exchange(PhysicsSpace space, boolean paused) {
        search(space);
        guests.clear();
        bySpatial.clear();
        unbuilt.clear();
        int turns = entries.size() / MOST_DORMANT + 1;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if ((i + frame) % turns == 0 || paused || entry.mirror == null || !entry.mirror.isDormant()) {
                look(entry, paused);
            }
            if (entry.mirror instanceof Guest guest) {
                guests.add(guest);
            }
            if (entry.object.getUserObject() instanceof Spatial spatial) {
                bySpatial.put(spatial, entry);
            }
        }
    }

    void send() {
        unbuilt.forEach(bridge::await);
        for (Entry entry : entries) {
            if (entry.mirror != null) {
                entry.mirror.send();
            }
        }
    }

    /** Returns the mirror of the object that a spatial carries, or null. */
    @Nullable
    Mirror of(Spatial spatial) {
        Entry entry = bySpatial.get(spatial);
        return entry == null ? null : entry.mirror;
    }

    /** Returns that object itself, if it has a mirror. */
    @Nullable
    PhysicsCollisionObject objectOf(Spatial spatial) {
        Entry entry = bySpatial.get(spatial);
        return entry == null || entry.mirror == null ? null : entry.object;
    }

    void removeAll() {
        entries.forEach(Entry::clear);
    }

    private void search(PhysicsSpace space) {
        frame++;
        int known = entries.size();
        for (PhysicsCollisionObject object : space.getPcoList()) {
            if (isSolid(object)) {
                Entry entry = byObject.get(object);
                if (entry == null) {
                    entry = new Entry(object);
                    byObject.put(object, entry);
                    entries.add(entry);
                }
                entry.seen = frame;
            }
        }
        entries.subList(known, entries.size()).sort(BY_PLACE);
        for (Entry entry : entries) {
            if (entry.seen != frame) {
                entry.clear();
                byObject.remove(entry.object);
            }
        }
        entries.removeIf(entry -> entry.seen != frame);
    }

    /** The location alone would not do, since the parts of a level often share the world's origin. */
    private static float[] placeOf(PhysicsCollisionObject object) {
        Vector3f at = object.getPhysicsLocation(null);
        BoundingBox box = object.boundingBox(null);
        Vector3f low = box.getMin(null), high = box.getMax(null);
        return new float[] {at.x, at.y, at.z, low.x, low.y, low.z, high.x, high.y, high.z, object.getFriction()};
    }

    /** A ghost only senses, and Minie's own soft bodies have no shape. */
    private static boolean isSolid(PhysicsCollisionObject object) {
        return !(object instanceof PhysicsGhostObject)
                && (object instanceof PhysicsRigidBody || !(object instanceof PhysicsBody))
                && object.getCollisionShape() != null;
    }

    private void look(Entry entry, boolean paused) {
        if (!entry.object.isContactResponse()) {
            entry.clear();
            return;
        }
        try {
            reshape(entry);
            mirror(entry, paused);
        } catch (IllegalArgumentException e) {
            entry.clear();
            entry.pieces = null;
            Object name = entry.object.getUserObject() instanceof Spatial spatial ? spatial.getName() : entry.object;
            LOGGER.log(Level.WARNING, "Minie's \"" + name + "\" cannot collide with soft bodies: " + e.getMessage());
        }
    }

    /** The old pieces serve until the new are built. */
    private void reshape(Entry entry) {
        List<Leaf> leaves = Leaf.of(entry.object.getCollisionShape());
        List<Leaf> before = entry.leaves;
        if (leaves.equals(before)) {
            return;
        }
        entry.leaves = leaves;
        List<Piece> pieces = shapes.piecesOf(leaves);
        if (pieces == null) {
            entry.leaves = before;
            if (entry.mirror == null) {
                unbuilt.add(entry.object.boundingBox(null));
            }
            return;
        }
        entry.pieces = pieces;
        if (!(entry.mirror instanceof Pusher pusher && pusher.rearrange(pieces))) {
            entry.clear();
        }
    }

    private void mirror(Entry entry, boolean paused) {
        List<Piece> pieces = entry.pieces;
        if (pieces == null) {
            return;
        }
        if (!paused && entry.object instanceof PhysicsRigidBody body && body.isDynamic()) {
            if (!(entry.mirror instanceof Guest guest && !guest.standIn.failed && guest.build.equals(Build.of(body)))) {
                entry.clear();
                entry.mirror = Flight.of(body).isFinite() ? new Guest(bridge, timeline, body, pieces) : null;
            }
        } else if (!(entry.mirror instanceof Pusher)) {
            entry.clear();
            entry.mirror = new Pusher(bridge, entry.object, pieces);
        }
        if (entry.mirror != null) {
            entry.mirror.exchange();
        }
    }
}
