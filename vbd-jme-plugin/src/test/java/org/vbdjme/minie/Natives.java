package org.vbdjme.minie;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.system.NativeLibraryLoader;
import java.io.File;
import java.util.logging.Level;

/** Loads Bullet, as an application does when it starts. */
final class Natives {
    static {
        // In jME's shared folder, the tests' other JVM could load the library half written.
        File folder = new File("target/natives/" + ProcessHandle.current().pid());
        folder.mkdirs();
        NativeLibraryLoader.setCustomExtractionFolder(folder.getAbsolutePath());
        NativeLibraryLoader.loadNativeLibrary("bulletjme", true);
        PhysicsSpace.logger.setLevel(Level.WARNING);
        PhysicsRigidBody.logger2.setLevel(Level.WARNING);
    }

    private Natives() {}

    static void load() {
        // Initialising the class does it, once.
    }
}
