package org.vbdjme.memento;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;

/** jME's commonest types, which are half of all the objects, and so are read without reflection. */
enum Value implements Kind {
    VECTOR {
        @Override
        public void write(Object object, Tape tape) {
            Vector3f vector = (Vector3f) object;
            tape.putFloat(vector.x);
            tape.putFloat(vector.y);
            tape.putFloat(vector.z);
        }

        @Override
        public void read(Object object, Tape.Reader tape) {
            ((Vector3f) object).set(tape.nextFloat(), tape.nextFloat(), tape.nextFloat());
        }
    },
    QUATERNION {
        @Override
        public void write(Object object, Tape tape) {
            Quaternion turn = (Quaternion) object;
            tape.putFloat(turn.getX());
            tape.putFloat(turn.getY());
            tape.putFloat(turn.getZ());
            tape.putFloat(turn.getW());
        }

        @Override
        public void read(Object object, Tape.Reader tape) {
            ((Quaternion) object).set(tape.nextFloat(), tape.nextFloat(), tape.nextFloat(), tape.nextFloat());
        }
    },
    TRANSFORM {
        @Override
        public void write(Object object, Tape tape) {
            Transform pose = (Transform) object;
            VECTOR.write(pose.getTranslation(), tape);
            QUATERNION.write(pose.getRotation(), tape);
            VECTOR.write(pose.getScale(), tape);
        }

        @Override
        public void read(Object object, Tape.Reader tape) {
            Transform pose = (Transform) object;
            VECTOR.read(pose.getTranslation(), tape);
            QUATERNION.read(pose.getRotation(), tape);
            VECTOR.read(pose.getScale(), tape);
        }
    };

    /** Returns null for any other object. */
    static @Nullable Value of(@Nullable Object object) {
        return object instanceof Vector3f
                ? VECTOR
                : object instanceof Quaternion ? QUATERNION : object instanceof Transform ? TRANSFORM : null;
    }
}
