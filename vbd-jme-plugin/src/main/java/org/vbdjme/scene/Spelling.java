package org.vbdjme.scene;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compares words as people type them. */
final class Spelling {
    /** White space, with the unbreakable and invisible kinds that come with pasted text. */
    static final String SPACE = "[\\s\\p{Z}\\p{Cf}]";

    private static final Pattern SPACES = Pattern.compile(SPACE + "+");
    private static final Pattern MARGINS = Pattern.compile("^" + SPACE + "+|" + SPACE + "+$");

    private Spelling() {}

    /** It also gives accents and wide letters one form, since keyboards and systems differ in them. */
    static String trim(String text) {
        return MARGINS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("");
    }

    /** Returns what all the spellings of a word share. */
    static String fold(String word) {
        return SPACES.matcher(word).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** Returns whether a word folds to another, without making garbage. */
    static boolean foldsTo(String word, String folded) {
        int matched = 0;
        for (int i = 0; i < word.length(); i++) {
            char letter = Character.toLowerCase(word.charAt(i));
            if (!isSpace(letter) && (matched == folded.length() || letter != folded.charAt(matched++))) {
                return false;
            }
        }
        return matched == folded.length();
    }

    static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    /** Returns the first of the words that are fewest edits from another, or "" if there are none. */
    static String nearest(String word, Collection<String> words) {
        String folded = fold(word);
        return words.stream()
                .min(Comparator.comparingInt(other -> edits(folded, fold(other))))
                .orElse("");
    }

    /** Counts insertions and deletions alone, which keeps "stiffness" nearer to "bendStiffness" than to "thickness". */
    private static int edits(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int above = row[j + 1];
                row[j + 1] = a.charAt(i) == b.charAt(j) ? diagonal : 1 + Math.min(above, row[j]);
                diagonal = above;
            }
        }
        return row[b.length()];
    }
}
