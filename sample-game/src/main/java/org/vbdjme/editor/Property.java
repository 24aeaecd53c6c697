package org.vbdjme.editor;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value that belongs to a spatial, in any copy of the scene: one of its own, or one of a Control, a pin or a joint.
 *
 * @param type never a primitive one
 */
record Property(
        String name,
        Class<?> type,
        Note note,
        Function<Spatial, @Nullable Object> getter,
        BiConsumer<Spatial, @Nullable Object> setter) {
    private static final Set<Class<?>> EDITABLE =
            Set.of(Float.class, Integer.class, Boolean.class, String.class, Vector3f.class);

    /** Makes one that is no bean property. */
    static <T> Property of(String name, Class<T> type, Function<Spatial, T> getter, BiConsumer<Spatial, T> setter) {
        return new Property(name, type, Note.of(Spatial.class, name), getter::apply, (spatial, value) -> {
            if (value == null) {
                throw new IllegalArgumentException(name + " must be given");
            }
            setter.accept(spatial, type.cast(value));
        });
    }

    /**
     * Lists the bean properties of a class that a row can edit, in the order of their notes.
     *
     * @param owner finds the bean from its spatial; where it returns null, a setter does nothing
     */
    static List<Property> ofBean(Class<?> bean, Function<Spatial, @Nullable Object> owner) {
        return editable(bean).stream()
                .map(each -> new Property(
                        each.getName(),
                        typeOf(each),
                        Note.of(bean, each.getName()),
                        spatial -> call(each.getReadMethod(), owner.apply(spatial)),
                        (spatial, value) -> call(each.getWriteMethod(), owner.apply(spatial), value)))
                .sorted(Comparator.comparingInt(property -> property.note.rank()))
                .toList();
    }

    /** Gives a bean the values of another of its class. */
    static void copy(Object from, Object to) {
        for (PropertyDescriptor each : editable(from.getClass())) {
            call(each.getWriteMethod(), to, call(each.getReadMethod(), from));
        }
    }

    /** Returns the values of a bean's properties, to be compared with another's. */
    static List<@Nullable Object> values(Object bean) {
        return editable(bean.getClass()).stream()
                .map(each -> call(each.getReadMethod(), bean))
                .toList();
    }

    @Nullable
    Object get(Spatial spatial) {
        return getter.apply(spatial);
    }

    void set(Spatial spatial, @Nullable Object value) {
        setter.accept(spatial, value);
    }

    static List<PropertyDescriptor> describe(Class<?> bean) {
        try {
            return List.of(Introspector.getBeanInfo(bean).getPropertyDescriptors());
        } catch (IntrospectionException e) {
            throw new IllegalStateException("The properties of " + bean.getName() + " cannot be listed", e);
        }
    }

    /** A setter's refusal comes out as it was thrown. */
    static @Nullable Object call(Method method, @Nullable Object bean, @Nullable Object... arguments) {
        try {
            return bean == null ? null : method.invoke(bean, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(method + " cannot be called", e);
        }
    }

    private static List<PropertyDescriptor> editable(Class<?> bean) {
        return describe(bean).stream()
                .filter(each -> each.getReadMethod() != null && each.getWriteMethod() != null)
                .filter(each -> typeOf(each).isEnum() || EDITABLE.contains(typeOf(each)))
                .toList();
    }

    private static Class<?> typeOf(PropertyDescriptor property) {
        return MethodType.methodType(property.getPropertyType()).wrap().returnType();
    }
}
