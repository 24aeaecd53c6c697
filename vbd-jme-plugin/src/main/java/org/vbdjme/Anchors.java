package org.vbdjme;

import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.Names;
import org.vbdjme.scene.TagValue;
import org.vbdjme.scene.Tags;

/** What the tags of pins, ties and joints share: an anchor is a spatial's name, or else one of a few words. */
final class Anchors {
    static final String START = "anchor", END = "endAnchor";
    static final String WORLD = "world";

    private Anchors() {}

    static boolean isWord(Tags tags, TagValue value, String word) {
        return value.is(word) && tags.find(word) == null;
    }

    /** Returns null for the world. */
    static @Nullable Spatial read(Tags tags, TagValue value) {
        return isWord(tags, value, WORLD) ? null : tags.require(value.text());
    }

    static void putWord(Tags tags, String name, String word) {
        Spatial namesake = tags.find(word);
        if (namesake != null) {
            tags.report(Tags.keyOf(name) + " will mean " + Names.pathOf(namesake) + ", until that has another name");
        }
        tags.put(name, word);
    }

    /** Returns the name of one of several groups of tags, which are counted from 0: pin, pin2, pin3. */
    static String numbered(String group, int index) {
        return index == 0 ? group : group + (index + 1);
    }
}
