package org.vbdjme.editor;

import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;

/**
 * Names the same spatial in every copy of a scene.
 *
 * @param children the child indices down from the scene's root
 */
record Address(List<Integer> children) {
    static final Address SCENE = new Address(List.of());

    static Address of(Spatial spatial, Node scene) {
        List<Integer> children = new ArrayList<>();
        for (Spatial step = spatial; step != scene; step = step.getParent()) {
            children.add(0, step.getParent().getChildIndex(step));
        }
        return new Address(List.copyOf(children));
    }

    Spatial in(Node scene) {
        Spatial found = scene;
        for (int index : children) {
            found = ((Node) found).getChild(index);
        }
        return found;
    }

    boolean isScene() {
        return children.isEmpty();
    }
}
