package org.vbdjme.scene;

import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds spatials by the names that tags give. The nearest wins, so each copy of a model finds its own parts. It lists
 * each part of a scene once, and so must be {@link #clear cleared} when the scene may have changed.
 */
public final class NameIndex {
    /** All that is at or below a spatial, level by level, by its folded name. */
    private final IdentityHashMap<Spatial, Map<String, List<Spatial>>> listed = new IdentityHashMap<>();

    /** Forgets the scene. */
    public void clear() {
        if (!listed.isEmpty()) {
            listed.clear();
        }
    }

    /** Searches at and below a spatial, then below each ancestor in turn. Letter case only settles a tie. */
    @Nullable
    Spatial find(Spatial from, String name) {
        // Blender calls a mesh "Cube" whatever its object is renamed to, so an object of that name comes first.
        Spatial object = find(from, Spelling.trim(name), each -> !GltfParts.isMesh(each));
        return object != null ? object : find(from, Spelling.trim(name), GltfParts::isMesh);
    }

    private @Nullable Spatial find(Spatial from, String wanted, Predicate<Spatial> eligible) {
        String folded = Spelling.fold(wanted);
        for (Spatial above = from; above != null && !wanted.isEmpty(); above = above.getParent()) {
            List<Spatial> alike = listed.computeIfAbsent(above, NameIndex::list).getOrDefault(folded, List.of());
            Optional<Spatial> found =
                    first(alike, eligible, wanted::equals).or(() -> first(alike, eligible, wanted::equalsIgnoreCase));
            if (found.isPresent()) {
                return found.get();
            }
        }
        return null;
    }

    private static Map<String, List<Spatial>> list(Spatial top) {
        Map<String, List<Spatial>> byName = new HashMap<>();
        for (Spatial each : Names.below(top)) {
            byName.computeIfAbsent(Spelling.fold(Names.of(each)), name -> new ArrayList<>())
                    .add(each);
        }
        return byName;
    }

    private static Optional<Spatial> first(
            List<Spatial> spatials, Predicate<Spatial> eligible, Predicate<String> name) {
        return spatials.stream()
                .filter(each -> eligible.test(each) && name.test(Names.of(each)))
                .findFirst();
    }
}
