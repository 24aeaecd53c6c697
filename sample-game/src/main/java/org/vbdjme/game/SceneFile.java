package org.vbdjme.game;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vbdjme.VbdControl;
import org.vbdjme.VbdDeformableControl;
import org.vbdjme.VbdTags;

/**
 * A whole scene, from anywhere on the disk, with its own sizes and Controls.
 *
 * @param scene a Node whose children are the scene's things; its tags have become Controls
 * @param tagged whether the file had tags, and no Controls
 * @param problems the tags that were ignored, and why
 */
public record SceneFile(Node scene, boolean tagged, List<String> problems) {
    /** Reads one, or throws a {@link GameException}. */
    public static SceneFile load(AssetManager assets, Path file) {
        return ModelFile.load(assets, file, "scene", loaded -> {
            // A .j3o is as its maker wants it, and may be saved again.
            boolean foreign = !isJ3o(file);
            Parts.of(loaded).stream()
                    .filter(part -> foreign && ModelFile.hasTriangles(part))
                    .forEach(ModelFile::complete);
            if (!Float.isFinite(Parts.bound(loaded).getExtent(null).dot(Vector3f.UNIT_XYZ))) {
                throw new GameException("its size is not finite");
            }
            boolean bare = !hasControls(loaded);
            List<String> problems = VbdTags.toControls(loaded);
            VbdTags.clear(loaded);
            Parts.of(loaded).stream()
                    .filter(part -> foreign || part.getMaterial() == null)
                    .forEach(part -> ModelMaterials.dress(assets, part, bends(part)));
            return new SceneFile(asScene(loaded), bare && hasControls(loaded), problems);
        });
    }

    /** Says whether a file's name is that of jME's own format. */
    public static boolean isJ3o(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".j3o");
    }

    /** Returns a copy, with the same meshes and materials, that looks right under the game's lights. */
    public static Node copyToShow(Node scene) {
        Node copy = scene.clone(false);
        Parts.of(copy).forEach(ModelMaterials::light);
        return copy;
    }

    private static boolean bends(@Nullable Spatial spatial) {
        return spatial != null
                && (spatial.getControl(VbdDeformableControl.class) != null || bends(spatial.getParent()));
    }

    private static boolean hasControls(Spatial spatial) {
        return spatial.getControl(VbdControl.class) != null
                || (spatial instanceof Node node && node.getChildren().stream().anyMatch(SceneFile::hasControls));
    }

    /** A model that is itself a body is one thing in a scene. */
    private static Node asScene(Spatial loaded) {
        if (loaded instanceof Node node && node.getControl(VbdControl.class) == null) {
            return node;
        }
        Node scene = new Node("scene");
        scene.attachChild(loaded);
        return scene;
    }
}
