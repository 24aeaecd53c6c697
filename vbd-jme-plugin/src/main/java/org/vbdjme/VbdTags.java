package org.vbdjme;

import com.jme3.scene.Spatial;
import java.util.List;
import org.vbdjme.scene.Names;
import org.vbdjme.scene.Tags;

/**
 * Turns user data into Controls, and back. A scene that has tags alone opens in any editor, since it needs none of the
 * plugin's classes. A game need not call this: the {@link VbdAppState} reads the tags that it finds.
 *
 * <pre>{@code
 * flag.setUserData("vbd", "cloth");
 * flag.setUserData("vbd.preset", "silk");
 * flag.setUserData("vbd.drag", 0.8f);
 * flag.setUserData("vbd.pin", "pole");
 * }</pre>
 *
 * <p>A tag sets any bean property of the Control that is a number, a flag, a vector or an enum. There is no table of
 * them: each setter documents its unit, and checks its own range.
 *
 * <p>Each method works on a spatial and all that is below it. A problem is a line that starts with its spatial's path.
 */
public final class VbdTags {
    private VbdTags() {}

    /**
     * Adds the Controls that tags ask for, at once and with no AppState. The tags stay, and count for nothing on a
     * spatial that has one of the plugin's Controls. Markers and anchors must already be in the same scene.
     *
     * @return the tags that were ignored, and why
     */
    public static List<String> toControls(Spatial scene) {
        return new TagReader().read(Require.present("scene", scene));
    }

    /**
     * Removes the plugin's Controls, and says them in tags, which replace any that their spatials had. Bodies get their
     * rest shapes back. To keep the scene as it is, pass a clone.
     *
     * @return what tags cannot say, and is lost
     */
    public static List<String> toTags(Spatial scene) {
        return TagWriter.write(Require.present("scene", scene));
    }

    /** Removes all tags but the marks of {@link VbdControl#setExcluded}. Controls stay. */
    public static void clear(Spatial scene) {
        Names.below(Require.present("scene", scene)).forEach(Tags::clear);
    }
}
