package org.vbdjme;

import com.jme3.math.Vector3f;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.TagValue;

/** A Control's bean property that a tag can hold: a number, a flag, a vector or an enum. */
record Property(String name, Method getter, Method setter) {
    private static final Set<Class<?>> PLAIN = Set.of(float.class, int.class, boolean.class, Vector3f.class);

    private static final ClassValue<List<Property>> KNOWN = new ClassValue<>() {
        @Override
        protected List<Property> computeValue(Class<?> type) {
            return find(type);
        }
    };

    /**
     * Returns those of a class, in the order in which to set them: by name, and flags last, since setting a number may
     * turn off the flag that would choose it.
     */
    static List<Property> of(Class<? extends VbdControl> type) {
        return KNOWN.get(type);
    }

    private static List<Property> find(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getName().startsWith("set") && method.getParameterCount() == 1)
                .filter(method ->
                        PLAIN.contains(method.getParameterTypes()[0]) || method.getParameterTypes()[0].isEnum())
                .flatMap(setter -> withGetter(type, setter).stream())
                .sorted(Comparator.comparing((Property each) -> each.type() == boolean.class)
                        .thenComparing(Property::name))
                .toList();
    }

    private static Optional<Property> withGetter(Class<?> type, Method setter) {
        String stem = setter.getName().substring("set".length());
        return Arrays.stream(type.getMethods())
                .filter(method -> Set.of("get" + stem, "is" + stem).contains(method.getName()))
                .filter(method -> method.getReturnType() == setter.getParameterTypes()[0])
                .min(Comparator.comparingInt(Method::getParameterCount))
                .map(getter -> new Property(Character.toLowerCase(stem.charAt(0)) + stem.substring(1), getter, setter));
    }

    Class<?> type() {
        return getter.getReturnType();
    }

    /** A getter that takes a store is given none. */
    @Nullable
    Object get(VbdControl control) {
        return call(getter, control, new Object[getter.getParameterCount()]);
    }

    void set(VbdControl control, Object value) {
        call(setter, control, value);
    }

    Object parse(TagValue value) {
        if (type() == float.class) {
            return value.number();
        } else if (type() == int.class) {
            return value.whole();
        } else if (type() == boolean.class) {
            return value.flag();
        }
        return type().isEnum() ? value.choice((Enum<?>[]) type().getEnumConstants()) : value.vector();
    }

    private static @Nullable Object call(Method method, VbdControl control, Object... arguments) {
        try {
            return method.invoke(control, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
