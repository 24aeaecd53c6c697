package org.vbdjme;

import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;

/** Checks of arguments, whose errors name the property, the value and the range. */
final class Require {
    private Require() {}

    static float between(String property, float value, float least, float most) {
        if (!(value >= least && value <= most)) {
            throw refusal(property, "from " + least + " to " + most, value);
        }
        return value;
    }

    static int between(String property, int value, int least, int most) {
        if (value < least || value > most) {
            throw refusal(property, "from " + least + " to " + most, value);
        }
        return value;
    }

    /** Returns a copy. */
    static float[] eachBetween(String property, float[] values, float least, float most) {
        for (float value : present(property, values)) {
            between(property, value, least, most);
        }
        return values.clone();
    }

    static float[] oneForEachVertex(String property, float[] values, int vertices) {
        if (values.length != vertices) {
            throw refusal("the number of " + property, vertices + ", one for each vertex", values.length);
        }
        return values;
    }

    static Vector3f finite(String property, @Nullable Vector3f value) {
        if (value == null || !Vector3f.isValidVector(value)) {
            throw refusal(property, "a finite vector", value);
        }
        return value;
    }

    static Vector3f direction(String property, Vector3f value) {
        if (!(finite(property, value).lengthSquared() > 0)) {
            throw refusal(property, "longer than 0", value);
        }
        return value.normalize();
    }

    static <T> T present(String property, @Nullable T value) {
        if (value == null) {
            throw refusal(property, "given", null);
        }
        return value;
    }

    static float damping(float value) {
        return between("damping", value, 0, 1);
    }

    static float friction(float value) {
        return between("friction", value, 0, 100);
    }

    static IllegalArgumentException refusal(String property, String range, @Nullable Object value) {
        return new IllegalArgumentException(property + " must be " + range + ", but is " + value);
    }
}
