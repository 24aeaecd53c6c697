package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import java.io.IOException;
import java.util.function.Consumer;

/** A property in a file. No value counts as a default and is left out, so a new default cannot change an old file. */
record SavedFloat(String name, float value, Consumer<Float> setter) {
    static void writeAll(OutputCapsule capsule, SavedFloat... properties) throws IOException {
        for (SavedFloat property : properties) {
            capsule.write(property.value, property.name, Float.NaN);
        }
    }

    static void readAll(InputCapsule capsule, SavedFloat... properties) throws IOException {
        for (SavedFloat property : properties) {
            VbdControl.readLeniently(property.setter, capsule.readFloat(property.name, property.value));
        }
    }

    /** Gives each property of a copy the value of the original's. */
    static void copyAll(SavedFloat[] originals, SavedFloat[] copies) {
        for (int i = 0; i < copies.length; i++) {
            copies[i].setter.accept(originals[i].value);
        }
    }
}
