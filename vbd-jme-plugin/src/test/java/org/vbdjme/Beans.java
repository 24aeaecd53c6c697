package org.vbdjme;

import com.jme3.math.Vector3f;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads and changes every property of a Control, whichever it has. */
final class Beans {
    private Beans() {}

    static Map<String, Object> valuesOf(VbdControl control) {
        Map<String, Object> values = new TreeMap<>();
        Property.of(control.getClass()).forEach(property -> values.put(property.name(), property.get(control)));
        return values;
    }

    /** Gives each property a value that is not its default. */
    static <T extends VbdControl> T changeAll(T control) {
        Map<String, Object> defaults = valuesOf(control);
        Property.of(control.getClass()).forEach(property -> change(control, property, defaults.get(property.name())));
        return control;
    }

    /** Sets the first of some likely values that the property takes, and returns it. */
    static Object change(VbdControl control, Property property, Object from) {
        for (Object value : candidates(property.type())) {
            try {
                if (!value.equals(from)) {
                    property.set(control, value);
                    return value;
                }
            } catch (IllegalArgumentException outOfRange) {
                continue;
            }
        }
        throw new AssertionError("no other value suits " + property.name());
    }

    private static List<?> candidates(Class<?> type) {
        if (type.isEnum()) {
            return List.of(type.getEnumConstants());
        }
        return Map.of(
                        float.class, List.of(0.37f, 3.7f, 3700f),
                        int.class, List.of(3, 300),
                        boolean.class, List.of(true, false),
                        Vector3f.class, List.of(new Vector3f(0, 0, -1)))
                .get(type);
    }
}
