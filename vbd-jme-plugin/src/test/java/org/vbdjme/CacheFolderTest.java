package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CacheFolderTest {
    private final Path home = Path.of("home").toAbsolutePath();
    private final Path other = Path.of("other").toAbsolutePath();

    @Test
    void eachSystemHasItsOwnPlaceAndNoneIsTheWorkingFolder() {
        assertEquals(home.resolve(".cache/vbd-jme"), on("Linux", Map.of("XDG_CACHE_HOME", "relative")));
        assertEquals(other.resolve("vbd-jme"), on("Linux", Map.of("XDG_CACHE_HOME", other.toString())));
        assertEquals(home.resolve("Library/Caches/vbd-jme"), on("Mac OS X", Map.of()));
        assertEquals(other.resolve("vbd-jme"), on("Windows 11", Map.of("LOCALAPPDATA", other.toString())));
        assertNull(CacheFolder.of("Linux", "?", Map.of()));
    }

    private Path on(String system, Map<String, String> environment) {
        return CacheFolder.of(system, home.toString(), environment);
    }
}
