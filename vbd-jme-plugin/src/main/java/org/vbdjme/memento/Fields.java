package org.vbdjme.memento;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Remembers an object by its fields. Those of a jME superclass, or of a game's subclass, are left alone. */
final class Fields implements Kind {
    /** They are named, since a game may have packages below ours, and may put them in one jar with ours. */
    private static final Pattern OWN_PACKAGES = Pattern.compile(
            Fields.class.getPackageName().replace(".memento", "(\\.(backend|mesh|minie|scene|sim|sim\\.collision))?"));

    private final Field[] parts;
    private final Field[] variables;

    private Fields(List<Field> fields) {
        fields.forEach(field -> field.setAccessible(true));
        parts = fields.stream()
                .filter(field -> !field.getType().isPrimitive() && !field.isAnnotationPresent(Shared.class))
                .toArray(Field[]::new);
        variables = fields.stream()
                .filter(field -> !Modifier.isFinal(field.getModifiers()))
                .toArray(Field[]::new);
    }

    /** Returns null for a class that has nothing of ours to remember. */
    static @Nullable Fields of(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            if (each == Enum.class || each.isAnnotationPresent(Shared.class)) {
                return null;
            }
            for (Field field : isKnown(each) ? each.getDeclaredFields() : new Field[0]) {
                if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
                    fields.add(field);
                }
            }
        }
        return fields.isEmpty() ? null : new Fields(fields);
    }

    private static boolean isKnown(Class<?> type) {
        return type.getPackageName().equals("com.jme3.math")
                || (OWN_PACKAGES.matcher(type.getPackageName()).matches()
                        && type.getProtectionDomain() == Fields.class.getProtectionDomain());
    }

    @Override
    public void forEachPart(Object object, Consumer<@Nullable Object> visitor) {
        try {
            for (Field field : parts) {
                visitor.accept(field.get(object));
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    /** The rarer primitives are boxed. */
    @Override
    public void write(Object object, Tape tape) {
        try {
            for (Field field : variables) {
                Class<?> type = field.getType();
                if (type == float.class) {
                    tape.putFloat(field.getFloat(object));
                } else if (type == int.class) {
                    tape.putInt(field.getInt(object));
                } else {
                    tape.putReference(field.get(object));
                }
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    @Override
    public void read(Object object, Tape.Reader tape) {
        try {
            for (Field field : variables) {
                Class<?> type = field.getType();
                if (type == float.class) {
                    field.setFloat(object, tape.nextFloat());
                } else if (type == int.class) {
                    field.setInt(object, tape.nextInt());
                } else {
                    field.set(object, tape.nextReference());
                }
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
