package org.vbdjme.scene;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Compares words as people type them. */
final class Spelling {
    /** White space, with the unbreakable and invisible kinds that come with pasted text. */
    static final String SPACE = "[\\s\\p{Z}\\p{Cf}]";

    /** No more of a word than this is quoted, or compared in the search for the nearest. */
    private static final int LONGEST = 100;

    private Spelling() {}

    /** It also gives accents and wide letters one form, since keyboards and systems differ in them. */
    static String trim(String text) {
        String plain = isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
        int start = 0, end = plain.length();
        while (start < end && isSpace(plain.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(plain.charAt(end - 1))) {
            end--;
        }
        return plain.substring(start, end);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7f) {
                return false;
            }
        }
        return true;
    }

    /** Returns text in quotation marks, cut short if it is long. */
    static String quote(String text) {
        return "\"" + (text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text) + "\"";
    }

    /** Returns what all the spellings of a word share. */
    static String fold(String word) {
        StringBuilder folded = new StringBuilder(word.length());
        for (int i = 0; i < word.length(); i++) {
            if (!isSpace(word.charAt(i))) {
                folded.append(fold(word.charAt(i)));
            }
        }
        return folded.toString();
    }

    /** By way of upper case, so that Turkish's dotted and dotless i are both i. */
    private static char fold(char letter) {
        return Character.toLowerCase(Character.toUpperCase(letter));
    }

    /** Returns whether a word folds to another, without making garbage. */
    static boolean foldsTo(String word, String folded) {
        int matched = 0;
        for (int i = 0; i < word.length(); i++) {
            char letter = fold(word.charAt(i));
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
        String folded = fold(word.substring(0, Math.min(word.length(), LONGEST)));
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
