package org.vbdjme;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.vbdjme.memento.Shared;
import org.vbdjme.scene.RestMeshes;

/**
 * Describes all that a running world leads to, a line for each field. Unlike a capture it takes no one's word for what
 * is rest data, so it shows any that is edited.
 */
final class ObjectGraph {
    final List<String> lines = new ArrayList<>();
    /** The classes, none of them the plugin's, whose objects it could not look into. */
    final Set<Class<?>> opaque = new TreeSet<>((a, b) -> a.getName().compareTo(b.getName()));

    private final Map<Object, Integer> numbers = new IdentityHashMap<>();
    private final List<Object> found = new ArrayList<>();

    ObjectGraph(VbdAppState state) {
        List<VbdControl> controls =
                state.simulation().links().stream().map(Link::owner).toList();
        state.simulation().captures.rootsWith(controls).stream()
                .filter(root -> !(root instanceof VbdJoint))
                .forEach(this::number);
        for (int i = 0; i < found.size(); i++) {
            describe(found.get(i));
        }
    }

    private void describe(Object object) {
        if (object instanceof Object[] array) {
            lines.add(namesOf(Arrays.asList(array)));
        } else if (object instanceof Collection<?> collection) {
            lines.add(namesOf(collection));
        } else if (object instanceof IdentityHashMap<?, ?> map) {
            lines.add("a map of " + map.size());
        } else if (object instanceof Map<?, ?> map) {
            lines.add(namesOf(map.keySet()) + namesOf(map.values()));
        } else {
            for (Class<?> type = object.getClass(); isOpen(type); type = type.getSuperclass()) {
                Arrays.stream(type.getDeclaredFields()).forEach(field -> describe(object, field));
            }
        }
    }

    private void describe(Object object, Field field) {
        String name = field.getDeclaringClass().getSimpleName() + "." + field.getName();
        if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0 && !name.equals("SweptTree.boxes")) {
            lines.add(name + " = " + nameOf(read(object, field)));
        }
        // A tree's boxes count only while its party takes them for fitted.
        if (name.startsWith("Party.")
                && name.endsWith("sFitted")
                && read(object, field).equals(true)) {
            Object tree = read(object, field.getName().replace("sFitted", "Tree"));
            lines.add(name + " to " + nameOf(read(tree, "boxes")));
        }
    }

    private static Object read(Object object, String name) {
        return read(
                object,
                Arrays.stream(object.getClass().getDeclaredFields())
                        .filter(field -> field.getName().equals(name))
                        .findAny()
                        .orElseThrow());
    }

    private static Object read(Object object, Field field) {
        try {
            field.setAccessible(true);
            return field.get(object);
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    private String namesOf(Collection<?> items) {
        return items.stream().map(this::nameOf).toList().toString();
    }

    private String nameOf(Object value) {
        if (value == null
                || value instanceof Enum
                || value instanceof Float
                || value instanceof Double
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Boolean
                || value instanceof String
                || value instanceof BitSet) {
            return String.valueOf(value);
        }
        Class<?> type = value.getClass();
        if (type.isArray() && type.getComponentType().isPrimitive()) {
            return "numbers " + Arrays.deepHashCode(new Object[] {value});
        }
        if (value instanceof Object[] || value instanceof Collection || value instanceof Map) {
            return number(value);
        }
        if (!isOpen(type)) {
            opaque.add(type);
        }
        boolean outside = value instanceof Simulation || value instanceof RestMeshes || value instanceof Listeners;
        return isOpen(type) && !outside && !type.isAnnotationPresent(Shared.class)
                ? number(value)
                : "object " + System.identityHashCode(value);
    }

    private String number(Object object) {
        if (numbers.putIfAbsent(object, found.size()) == null) {
            found.add(object);
        }
        return "#" + numbers.get(object);
    }

    private static boolean isOpen(Class<?> type) {
        return type.getProtectionDomain() == Link.class.getProtectionDomain()
                || type.getName().startsWith("com.jme3.math.");
    }
}
