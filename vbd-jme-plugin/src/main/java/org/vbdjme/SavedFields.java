package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeImporter;
import com.jme3.export.Savable;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/**
 * Reads an object's fields from a file that may be damaged. One that cannot be parsed, names no constant or has the
 * wrong type is logged, and gives its default. If it threw instead, the binary importer would leave a null among the
 * spatial's Controls, and so crash the game later.
 */
record SavedFields(InputCapsule capsule) implements InvocationHandler {
    static InputCapsule of(JmeImporter importer, Savable object) {
        return (InputCapsule) Proxy.newProxyInstance(
                InputCapsule.class.getClassLoader(),
                new Class<?>[] {InputCapsule.class},
                new SavedFields(importer.getCapsule(object)));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object[] arguments) throws Throwable {
        // Each of a capsule's reads takes a name first and a default last.
        boolean reads = method.getName().startsWith("read");
        try {
            Object value = method.invoke(capsule, arguments);
            return reads
                            && arguments[arguments.length - 1] instanceof Savable usual
                            && !usual.getClass().isInstance(value)
                    ? ignore(arguments, "it is no " + usual.getClass().getSimpleName())
                    : value;
        } catch (InvocationTargetException e) {
            Throwable cause = e.getCause();
            // The XML importer loses its place when a nested object fails, and would misread all that follows.
            boolean lost = cause instanceof IOException && method.getName().startsWith("readSavable");
            if (!reads || lost || cause instanceof Error) {
                throw cause;
            }
            return ignore(arguments, String.valueOf(cause));
        }
    }

    private static @Nullable Object ignore(@Nullable Object[] arguments, String cause) {
        VbdControl.LOGGER.warning("The saved " + arguments[0] + " is damaged, and is ignored: " + cause);
        return arguments[arguments.length - 1];
    }
}
