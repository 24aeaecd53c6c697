package org.vbdjme.editor;

import java.beans.PropertyDescriptor;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vbdjme.VbdControl;

/** A Control's {@code setPreset}. There is no getter: a Control has a preset for as long as it has all its values. */
final class Presets {
    private Presets() {}

    static Optional<Property> of(Class<? extends VbdControl> kind) {
        return Property.describe(kind).stream()
                .filter(each -> each.getName().equals("preset") && each.getWriteMethod() != null)
                .findFirst()
                .map(each -> property(kind, each));
    }

    private static Property property(Class<? extends VbdControl> kind, PropertyDescriptor preset) {
        Method setter = preset.getWriteMethod();
        return new Property(
                preset.getName(),
                preset.getPropertyType(),
                Note.of(kind, preset.getName()),
                spatial -> matching(spatial.getControl(kind), setter),
                (spatial, value) -> Property.call(setter, spatial.getControl(kind), value));
    }

    private static @Nullable Object matching(VbdControl control, Method setter) {
        List<?> values = Property.values(control);
        for (Object preset : setter.getParameterTypes()[0].getEnumConstants()) {
            // A shallow copy will do, as a preset sets only numbers and flags.
            Object trial = control.jmeClone();
            Property.call(setter, trial, preset);
            if (Property.values(trial).equals(values)) {
                return preset;
            }
        }
        return null;
    }
}
