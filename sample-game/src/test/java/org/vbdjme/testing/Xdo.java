package org.vbdjme.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.jme3.app.Application;
import com.jme3.system.lwjgl.LwjglWindow;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.lwjgl.glfw.GLFWNativeX11;

/** Works the display's own pointer and keyboard. */
public final class Xdo {
    private Xdo() {}

    public static void assumeUsable() {
        boolean installed = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "xdotool")));
        boolean onlyX11 = System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
        assumeTrue(installed && onlyX11, "needs xdotool, and X11 without Wayland");
    }

    public static long windowOf(Application running) throws Exception {
        return Running.ask(
                running, () -> GLFWNativeX11.glfwGetX11Window(((LwjglWindow) running.getContext()).getWindowHandle()));
    }

    public static void xdotool(String commands) throws Exception {
        assertEquals(
                0,
                new ProcessBuilder(("xdotool " + commands).split(" ")).start().waitFor(),
                commands);
    }
}
