package org.vbdjme.testing;

import com.jme3.scene.Spatial;
import java.util.Map;
import java.util.TreeMap;

/** Puts user data on spatials, and reads it back. */
public final class Tagged {
    private Tagged() {}

    /** Sets keys and values, which alternate. */
    public static <T extends Spatial> T tag(T spatial, Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            spatial.setUserData((String) pairs[i], pairs[i + 1]);
        }
        return spatial;
    }

    public static Map<String, Object> tagsOf(Spatial spatial) {
        Map<String, Object> tags = new TreeMap<>();
        spatial.getUserDataKeys().forEach(key -> tags.put(key, spatial.getUserData(key)));
        return tags;
    }
}
