package org.vbdjme.scene;

import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The names of spatials, as tags and their problems give them. */
public final class Names {
    private Names() {}

    /** Returns the error for a name that leads nowhere from a spatial, with the nearest name that there is. */
    static IllegalArgumentException missing(Spatial from, String name) {
        Spatial top = from;
        while (top.getParent() != null) {
            top = top.getParent();
        }
        return new IllegalArgumentException("no spatial is named " + Spelling.quote(name) + "; the nearest name is \""
                + Spelling.nearest(name, below(top).stream().map(Names::of).toList()) + "\"");
    }

    /** Returns a spatial's name, or "" if it has none. */
    static String of(Spatial spatial) {
        return Spelling.trim(Objects.requireNonNullElse(spatial.getName(), ""));
    }

    /** Returns the names from the top of the scene down to a spatial, with slashes between. */
    public static String pathOf(Spatial spatial) {
        String name = of(spatial).isEmpty() ? "(unnamed)" : of(spatial);
        return spatial.getParent() == null ? name : pathOf(spatial.getParent()) + "/" + name;
    }

    /** Returns a spatial and all that is below it, level by level, in a new list. */
    public static List<Spatial> below(Spatial top) {
        List<Spatial> all = new ArrayList<>(List.of(top));
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof Node node) {
                all.addAll(node.getChildren());
            }
        }
        return all;
    }
}
