package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The way from one spatial to another. Saving a reference instead would drag the other, and its whole scene, into the
 * file.
 *
 * @param name the other's name
 * @param levelsUp the steps up to their common ancestor
 * @param children the child indices down from there
 */
record SpatialPath(String name, int levelsUp, int[] children) {
    static SpatialPath between(Spatial from, Spatial to) {
        int levelsUp = 0;
        Spatial common = from;
        for (; common != null && depthBelow(common, to) < 0; common = common.getParent()) {
            levelsUp++;
        }
        int[] children = new int[common == null ? 0 : depthBelow(common, to)];
        Spatial child = to;
        for (int i = children.length - 1; i >= 0; i--, child = child.getParent()) {
            children[i] = child.getParent().getChildIndex(child);
        }
        return new SpatialPath(nameOf(to), levelsUp, children);
    }

    /** Returns the one that {@link #write} saved, or null if it saved none. */
    static @Nullable SpatialPath read(InputCapsule capsule) throws IOException {
        int levelsUp = capsule.readInt("anchorLevelsUp", -1);
        return levelsUp < 0
                ? null
                : new SpatialPath(
                        capsule.readString("anchorName", ""),
                        levelsUp,
                        capsule.readIntArray("anchorChildren", new int[0]));
    }

    void write(OutputCapsule capsule) throws IOException {
        capsule.write(name, "anchorName", null);
        capsule.write(levelsUp, "anchorLevelsUp", -1);
        capsule.write(children, "anchorChildren", null);
    }

    /** Returns an anchor's clone if it is being cloned along with its owner, or else the anchor itself. */
    static @Nullable Spatial inClone(Cloner cloner, @Nullable Spatial owner, @Nullable Spatial anchor) {
        for (Spatial above = owner;
                above != null && cloner.isCloned(above) && cloner.clone(above) != null;
                above = above.getParent()) {
            if (anchor != null && depthBelow(above, anchor) >= 0) {
                return cloner.clone(anchor);
            }
        }
        return anchor;
    }

    /** Returns how many levels a spatial lies below another, or -1 if it does not. */
    static int depthBelow(Spatial ancestor, Spatial spatial) {
        int depth = 0;
        for (Spatial above = spatial; above != null; above = above.getParent(), depth++) {
            if (above == ancestor) {
                return depth;
            }
        }
        return -1;
    }

    /** Follows the path. If the scene has changed, returns the nearest spatial of that name, if there is one. */
    @Nullable
    Spatial find(Spatial from) {
        Spatial found = from;
        for (int level = 0; level < levelsUp && found != null; level++) {
            found = found.getParent();
        }
        for (int index : children) {
            found = found instanceof Node node && index >= 0 && index < node.getQuantity()
                    ? node.getChild(index)
                    : null;
        }
        if (found != null && nameOf(found).equals(name)) {
            return found;
        }
        for (Spatial above = from; above != null; above = above.getParent()) {
            Spatial named = above instanceof Node node && !name.equals(above.getName()) ? node.getChild(name) : above;
            if (named != null && name.equals(named.getName())) {
                return named;
            }
        }
        return null;
    }

    private static String nameOf(Spatial spatial) {
        return Objects.requireNonNullElse(spatial.getName(), "");
    }
}
