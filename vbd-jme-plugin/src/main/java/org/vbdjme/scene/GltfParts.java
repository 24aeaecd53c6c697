package org.vbdjme.scene;

import com.jme3.math.Transform;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;

/**
 * Knows how jME takes a glTF object apart. The object becomes a Node, with its extras. Its mesh becomes a Node below
 * that, with a numbered Geometry for each material, and each of those gets the mesh's extras.
 */
public final class GltfParts {
    private GltfParts() {}

    /** Returns the geometries of a glTF object's own mesh, or none if the spatial is no such thing. */
    public static List<Spatial> ofObject(Spatial spatial) {
        return spatial instanceof Node node
                        && node.getQuantity() > 0
                        && !Tags.isTagged(node.getChild(0))
                        && isUnmoved(node.getChild(0))
                ? ofMesh(node.getChild(0))
                : List.of();
    }

    /** Returns whether a spatial is a glTF mesh in several geometries, whose tags are thus those of one body. */
    public static boolean isSplitAndTagged(Spatial spatial) {
        return spatial instanceof Node node
                && node.getQuantity() > 1
                && Tags.isTagged(node.getChild(0))
                && !ofMesh(node).isEmpty();
    }

    /** Returns the geometries of a glTF mesh, or none if the spatial is no such thing. */
    public static List<Spatial> ofMesh(Spatial spatial) {
        List<Spatial> children = spatial instanceof Node node ? node.getChildren() : List.of();
        for (int i = 0; i < children.size(); i++) {
            Spatial child = children.get(i);
            if (!(child instanceof Geometry) || !isUnmoved(child) || !isPart(child, i)) {
                return List.of();
            }
        }
        return children;
    }

    static boolean isMesh(Spatial spatial) {
        return !ofMesh(spatial).isEmpty();
    }

    /** A mesh need not have a name. */
    private static boolean isPart(Spatial child, int index) {
        String name = child.getName();
        return name == null || name.equals(child.getParent().getName() + "_" + index);
    }

    private static boolean isUnmoved(Spatial spatial) {
        return spatial.getLocalTransform().equals(Transform.IDENTITY);
    }
}
