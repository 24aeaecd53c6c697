package org.vbdjme.scene;

import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds spatials by the names that tags give. The nearest wins, so each copy of a model finds its own parts. */
public final class Names {
    private Names() {}

    /**
     * Searches at and below a spatial, then below each ancestor in turn. Letter case only settles a tie.
     *
     * @return null if nothing in the scene has the name
     */
    public static @Nullable Spatial find(Spatial from, String name) {
        // Blender calls a mesh "Cube" whatever its object is renamed to, so an object of that name comes first.
        Spatial object = find(from, Spelling.trim(name), each -> !GltfParts.isMesh(each));
        return object != null ? object : find(from, Spelling.trim(name), GltfParts::isMesh);
    }

    private static @Nullable Spatial find(Spatial from, String wanted, Predicate<Spatial> eligible) {
        for (Spatial above = from; above != null && !wanted.isEmpty(); above = above.getParent()) {
            List<Spatial> all = below(above).stream().filter(eligible).toList();
            Optional<Spatial> found = first(all, wanted::equals).or(() -> first(all, wanted::equalsIgnoreCase));
            if (found.isPresent()) {
                return found.get();
            }
        }
        return null;
    }

    /** The same, but if there is none it throws an IllegalArgumentException with the nearest name that there is. */
    public static Spatial require(Spatial from, String name) {
        Spatial found = find(from, name);
        if (found != null) {
            return found;
        }
        Spatial top = from;
        while (top.getParent() != null) {
            top = top.getParent();
        }
        throw new IllegalArgumentException("no spatial is named " + Spelling.quote(name) + "; the nearest name is \""
                + Spelling.nearest(name, below(top).stream().map(Names::of).toList()) + "\"");
    }

    /** Returns a spatial's name, or "" if it has none. */
    public static String of(Spatial spatial) {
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

    private static Optional<Spatial> first(List<Spatial> spatials, Predicate<String> name) {
        return spatials.stream().filter(each -> name.test(of(each))).findFirst();
    }
}
