package org.vbdjme;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where each operating system wants a user's caches. */
final class CacheFolder {
    private CacheFolder() {}

    /** Returns the plugin's folder for this user, or null if the user has no home. */
    static @Nullable Path standard() {
        return of(System.getProperty("os.name", ""), System.getProperty("user.home", ""), System.getenv());
    }

    static @Nullable Path of(String system, String home, Map<String, String> environment) {
        boolean windows = system.startsWith("Windows"), mac = system.startsWith("Mac");
        try {
            Path named = Path.of(environment.getOrDefault(windows ? "LOCALAPPDATA" : "XDG_CACHE_HOME", ""));
            Path usual = Path.of(home, windows ? "AppData/Local" : mac ? "Library/Caches" : ".cache");
            Path caches = named.isAbsolute() ? named : usual;
            return caches.isAbsolute() ? caches.resolve("vbd-jme") : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
