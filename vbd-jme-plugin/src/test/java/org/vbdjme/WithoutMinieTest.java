package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Torus;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.Scenes;

/** Minie, and the terrain library that it brings, are optional. */
class WithoutMinieTest {
    /** Returns the height at which a pinned and then dropped jelly lands on a ring. */
    public static final class Drop implements DoubleSupplier {
        @Override
        public double getAsDouble() {
            try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
                Geometry ring = new Geometry("ring", new Torus(16, 16, 0.1f, 0.2f));
                game.add(ring.rotate(1.5708f, 0, 0).move(0, -0.1f, 0), new VbdColliderControl());
                VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, 0, 0.3f, 0);
                Pin pin = jelly.pin(Scenes.cubeTop(), ring);
                game.run(5);
                jelly.unpin(pin);
                game.run(30);
                return Drawn.max(jelly.getSpatial()).y - Scenes.CUBE_SIDE;
            }
        }
    }

    @Test
    void everythingElseWorks() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(classPath(), ClassLoader.getPlatformClassLoader())) {
            for (String absent : List.of("com.jme3.bullet.BulletAppState", "com.jme3.terrain.Terrain")) {
                assertThrows(ClassNotFoundException.class, () -> loader.loadClass(absent));
            }
            DoubleSupplier drop = (DoubleSupplier)
                    loader.loadClass(Drop.class.getName()).getConstructor().newInstance();
            assertEquals(0, drop.getAsDouble(), 0.08);
        }
    }

    private static URL[] classPath() throws MalformedURLException {
        List<URL> kept = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            File file = new File(entry);
            if (!file.getName().matches("(Minie|Libbulletjme|Heart|sim-math|jme3-terrain)-.*")) {
                kept.add(file.toURI().toURL());
            }
        }
        return kept.toArray(URL[]::new);
    }
}
