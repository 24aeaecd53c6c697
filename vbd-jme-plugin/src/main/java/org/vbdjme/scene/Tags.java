package org.vbdjme.scene;

import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One body's tags, as they are read or written, and what is wrong with them. A name here is a key less its
 * {@code vbd.}. The valid names are those that a reader asks for, so no list of them can fall out of date.
 */
public final class Tags {
    /** The name of the bare key {@code vbd}. */
    public static final String KIND = "";

    private static final String STEM = "vbd";
    private static final String EXCLUDE = "exclude";
    private static final String EXCLUDE_KEY = keyOf(EXCLUDE);

    /** Each hint searches all the valid names, of which numbered groups can make any number. */
    private static final int MOST_HINTS = 20;

    private record Tag(String key, TagValue value) {}

    private final Spatial spatial;
    private final NameIndex names;
    private final List<String> problems;
    /** By folded key. */
    private final NavigableMap<String, Tag> tags = new TreeMap<>();

    private final Set<String> asked = new LinkedHashSet<>();

    /** Starts with no tags. Problems are added to a list, each with the spatial's path. */
    public Tags(Spatial spatial, NameIndex names, List<String> problems) {
        this.names = names;
        this.spatial = spatial;
        this.problems = problems;
    }

    /** Returns whether a spatial has any tag but the mark of exclusion. */
    public static boolean isTagged(Spatial spatial) {
        if (!spatial.getUserDataKeys().isEmpty()) {
            for (String key : spatial.getUserDataKeys()) {
                if (isTag(key) && !isExclusion(key)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns whether a spatial is marked as excluded. */
    public static boolean isExcluded(Spatial spatial) {
        if (!spatial.getUserDataKeys().isEmpty()) {
            for (String key : spatial.getUserDataKeys()) {
                if (isExclusion(key) && valueOf(spatial, key).isYes()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Sets or removes that mark. */
    public static void setExcluded(Spatial spatial, boolean excluded) {
        keysOf(spatial).filter(Tags::isExclusion).forEach(key -> spatial.setUserData(key, null));
        spatial.setUserData(EXCLUDE_KEY, excluded ? true : null);
    }

    /** Removes all of a spatial's tags but that mark. */
    public static void clear(Spatial spatial) {
        keysOf(spatial).filter(key -> !isExclusion(key)).forEach(key -> spatial.setUserData(key, null));
    }

    /** Takes those of a spatial's tags that it does not have yet. */
    public void gather(Spatial source) {
        Map<String, Tag> found = new TreeMap<>();
        keysOf(source).forEach(key -> {
            Tag tag = new Tag(Spelling.trim(key), valueOf(source, key));
            Tag first = found.putIfAbsent(Spelling.fold(key), tag);
            if (first != null && !first.value.is(tag.value.text())) {
                report(tag.key + " is ignored, since " + first.key + " is the same tag");
            }
        });
        found.forEach(tags::putIfAbsent);
    }

    /** Returns the spatial that they describe. */
    public Spatial spatial() {
        return spatial;
    }

    /** Returns the nearest spatial of a name, or null if nothing in the scene has it. */
    public @Nullable Spatial find(String name) {
        return names.find(spatial, name);
    }

    /** The same, but if there is none it throws an IllegalArgumentException with the nearest name that there is. */
    public Spatial require(String name) {
        Spatial found = find(name);
        if (found == null) {
            throw Names.missing(spatial, name);
        }
        return found;
    }

    /** Returns whether a tag is there. */
    public boolean has(String name) {
        return tags.containsKey(Spelling.fold(keyOf(name)));
    }

    /** Returns whether a tag is there, or any whose name goes on from it after a dot. */
    public boolean hasGroup(String name) {
        String start = Spelling.fold(keyOf(name)) + ".";
        String next = tags.ceilingKey(start);
        return has(name) || (next != null && next.startsWith(start));
    }

    /** Returns a group's name, and then those of its numbered sisters that are there: pin, pin2, pin3. */
    public List<String> groups(String name) {
        Pattern numbered = Pattern.compile(Pattern.quote(Spelling.fold(keyOf(name))) + "(\\d+)(\\..*)?");
        Stream<String> numbers = tags.keySet().stream()
                .map(numbered::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .distinct()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        return Stream.concat(Stream.of(""), numbers).map(name::concat).toList();
    }

    /** Hands over a tag's value, if it is there. If that throws an IllegalArgumentException, it is reported. */
    public void read(String name, Consumer<TagValue> use) {
        asked.add(keyOf(name));
        Tag tag = tags.get(Spelling.fold(keyOf(name)));
        if (tag == null) {
            return;
        }
        try {
            use.accept(tag.value);
        } catch (IllegalArgumentException e) {
            report(tag.key + " is ignored: " + e.getMessage());
        }
    }

    /** Reports the tags that no one has asked for. */
    public void reportUnread() {
        read(EXCLUDE, TagValue::flag);
        Set<String> known = asked.stream().map(Spelling::fold).collect(Collectors.toSet());
        int unknown = 0;
        for (Map.Entry<String, Tag> tag : tags.entrySet()) {
            if (!known.contains(tag.getKey())) {
                String hint = unknown++ < MOST_HINTS ? "; the nearest is " + Spelling.nearest(tag.getKey(), asked) : "";
                report(tag.getValue().key + " is unknown" + hint);
            }
        }
    }

    /** Returns the keys as they are spelled. */
    public List<String> keys() {
        return tags.values().stream().map(Tag::key).toList();
    }

    /** Adds a tag, which {@link #store} puts on the spatial. */
    public void put(String name, Object value) {
        tags.put(Spelling.fold(keyOf(name)), new Tag(keyOf(name), new TagValue(TagValue.editable(value))));
    }

    /** Adds a tag that names another spatial, if its name leads to it. */
    public void putName(String name, Spatial other) {
        if (find(Names.of(other)) == other) {
            put(name, Names.of(other));
        } else {
            report(keyOf(name) + " is left out: " + Names.pathOf(other)
                    + " needs a name that nothing nearer has, and must be in the same scene");
        }
    }

    /** Adds them to the spatial's user data. */
    public void store() {
        tags.values().forEach(tag -> spatial.setUserData(tag.key, tag.value.raw()));
    }

    /** Notes a problem. */
    public void report(String problem) {
        problems.add(Names.pathOf(spatial) + ": " + problem);
    }

    /** Counts the problems so far. */
    public int problemCount() {
        return problems.size();
    }

    /** Returns the key of a name. */
    public static String keyOf(String name) {
        return name.isEmpty() ? STEM : STEM + "." + name;
    }

    private static Stream<String> keysOf(Spatial spatial) {
        return new ArrayList<>(spatial.getUserDataKeys())
                .stream().filter(Tags::isTag).sorted(Comparator.reverseOrder());
    }

    private static TagValue valueOf(Spatial spatial, String key) {
        Object value = spatial.getUserData(key);
        return new TagValue(value == null ? "" : value);
    }

    /** Every key in the scene is put to this in every frame, so it makes no garbage. */
    private static boolean isTag(String key) {
        int start = 0;
        while (key != null && start < key.length() && Spelling.isSpace(key.charAt(start))) {
            start++;
        }
        return key != null && key.regionMatches(true, start, STEM, 0, STEM.length());
    }

    private static boolean isExclusion(String key) {
        return isTag(key) && Spelling.foldsTo(key, EXCLUDE_KEY);
    }
}
