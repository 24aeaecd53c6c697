package org.vbdjme.backend.opencl;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.PackedBody;

/** The bodies' arrays on the device: where each is, and the transfers that keep both sides in step. */
final class Residents {
    /** Rest data and scratch. */
    final DeviceBuffer pool;
    /** What comes back after every step. Its host side is a whole copy, so any range can go in one transfer. */
    final DeviceBuffer state;

    /** For each field, the array that was uploaded and where it went. */
    private record Home(@Nullable Object[] arrays, int[] places) {}

    private final IdentityHashMap<PackedBody, Home> homes = new IdentityHashMap<>();
    private final Courier courier;
    private final Arena poolArena = new Arena();
    private final Arena stateArena = new Arena();

    Residents(Session session) {
        pool = new DeviceBuffer(session);
        courier = new Courier(pool);
        state = new DeviceBuffer(session);
    }

    /** Returns where each field of a body is. */
    int[] placesOf(PackedBody body) {
        return homeOf(body).places;
    }

    /** Sends new and replaced arrays, and whatever state the host has edited. */
    void upload(List<PackedBody> bodies) {
        int low = Integer.MAX_VALUE, high = 0;
        for (PackedBody body : bodies) {
            Home home = homeOf(body);
            for (Field field : Field.ALL) {
                boolean fresh = settle(home, field, field.of(body));
                if (field.isState() && (fresh || body.stateEdited)) {
                    float[] array = (float[]) field.of(body);
                    int at = home.places[field.ordinal()];
                    state.host.put(at, array, 0, array.length);
                    low = Math.min(low, at);
                    high = Math.max(high, at + array.length);
                }
            }
        }
        courier.flush();
        if (high > 0) {
            state.write(low, high - low, low);
        }
    }

    /** Brings the state back, and leaves the bodies as they are. */
    void download(List<PackedBody> bodies) {
        int low = Integer.MAX_VALUE, high = 0;
        for (PackedBody body : bodies) {
            int[] places = placesOf(body);
            for (int i = 0; Field.ALL[i].isState(); i++) {
                low = Math.min(low, places[i]);
                high = Math.max(high, places[i] + Array.getLength(Field.ALL[i].of(body)));
            }
        }
        state.read(low, high - low, low);
    }

    /** Gives the bodies the state that has come back. */
    void deliver(List<PackedBody> bodies) {
        for (PackedBody body : bodies) {
            int[] places = placesOf(body);
            for (int i = 0; Field.ALL[i].isState(); i++) {
                float[] array = (float[]) Field.ALL[i].of(body);
                state.host.get(places[i], array, array.length);
            }
        }
    }

    /** Returns the fields in the pool whose arrays a test selects. One that the host has replaced is newer there. */
    List<Field> pooled(PackedBody body, Predicate<Object> wanted) {
        List<Field> fields = new ArrayList<>();
        Home home = homes.get(body);
        for (int i = 0; home != null && i < Field.ALL.length; i++) {
            Object array = Field.ALL[i].of(body);
            if (!Field.ALL[i].isState()
                    && home.arrays[i] == array
                    && Array.getLength(array) > 0
                    && wanted.test(array)) {
                fields.add(Field.ALL[i]);
            }
        }
        return fields;
    }

    /** Brings some of those back, end to end, and leaves the body as it is. */
    void download(PackedBody body, List<Field> fields) {
        int to = 0;
        for (Field field : fields) {
            int words = Array.getLength(field.of(body));
            pool.read(placesOf(body)[field.ordinal()], words, to);
            to += words;
            DriverThread.proceed();
        }
    }

    /** Gives the body those that have come back. */
    void deliver(PackedBody body, List<Field> fields) {
        int from = 0;
        for (Field field : fields) {
            int words = Array.getLength(field.of(body));
            pool.host.get(from, field.of(body), words);
            from += words;
        }
    }

    void evict(PackedBody body) {
        Home home = homes.remove(body);
        for (int i = 0; home != null && i < Field.ALL.length; i++) {
            vacate(home, Field.ALL[i]);
        }
    }

    long bytes() {
        return 4 * (poolArena.used() + stateArena.used());
    }

    private Home homeOf(PackedBody body) {
        return homes.computeIfAbsent(body, absent -> new Home(new Object[Field.ALL.length], new int[Field.ALL.length]));
    }

    /** Finds an array a place unless it has one, and returns whether it had to. */
    private boolean settle(Home home, Field field, Object array) {
        if (home.arrays[field.ordinal()] == array) {
            return false;
        }
        vacate(home, field);
        int words = Array.getLength(array), at = arenaOf(field).take(words);
        home.arrays[field.ordinal()] = array;
        home.places[field.ordinal()] = at;
        if (field.isState()) {
            state.reserve(stateArena.end());
            state.host.reserve(stateArena.end());
        } else {
            pool.reserve(poolArena.end());
            courier.send(array, at);
        }
        return true;
    }

    private void vacate(Home home, Field field) {
        Object array = home.arrays[field.ordinal()];
        if (array != null) {
            arenaOf(field).give(home.places[field.ordinal()], Array.getLength(array));
        }
    }

    private Arena arenaOf(Field field) {
        return field.isState() ? stateArena : poolArena;
    }
}
