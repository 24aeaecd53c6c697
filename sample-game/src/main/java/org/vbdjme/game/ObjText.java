package org.vbdjme.game;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Rewrites an .obj file in the one form that jME reads rightly. Left to itself, jME drops a vertex after a byte-order
 * mark and every face of more than four corners, folds a concave quad, and names no line for what it cannot read.
 */
final class ObjText {
    /** The three bytes of a UTF-8 mark. */
    private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

    private static final int LONGEST_QUOTE = 40;

    private final StringBuilder tidy = new StringBuilder();
    private final List<Vector3f> vertices = new ArrayList<>();
    private int textureCoordinates, normals, lineNumber;

    private ObjText() {}

    /** Returns the tidy file, or throws a {@link GameException} with the line and the cause. */
    static byte[] tidy(byte[] file) {
        ObjText obj = new ObjText();
        StringBuilder statement = new StringBuilder();
        // The last, blank line ends a statement that was left open.
        (unmarked(file) + "\n\n").lines().forEach(line -> {
            obj.lineNumber++;
            String text = line.trim();
            boolean continued = text.endsWith("\\") && !text.contains("#");
            statement.append(text, 0, text.length() - (continued ? 1 : 0)).append(' ');
            if (!continued) {
                obj.add(statement.toString().trim());
                statement.setLength(0);
            }
        });
        return obj.tidy.toString().getBytes(ISO_8859_1);
    }

    /** Returns text with no byte-order mark and one character for each byte, so that names keep their encoding. */
    static String unmarked(byte[] file) {
        boolean wide = file.length > 1 && (file[0] ^ file[1]) == 1 && (file[0] | 1) == (byte) 0xff;
        String text = new String(wide ? new String(file, UTF_16).getBytes(UTF_8) : file, ISO_8859_1);
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(BYTE_ORDER_MARK.length()) : text;
    }

    private void add(String statement) {
        String[] words = statement.split("#", 2)[0].split("\\s+");
        String keyword = words[0].toLowerCase(Locale.ROOT);
        switch (keyword) {
            case "v" -> {
                Vector3f vertex = addVector(keyword, words);
                if (!Vector3f.isValidVector(vertex)) {
                    throw error("the vertex " + vertex + " is not finite");
                }
                vertices.add(vertex);
            }
            case "vn" -> {
                addVector(keyword, words);
                normals++;
            }
            case "vt" -> {
                write("vt " + number(words, 1) + " " + (words.length > 2 ? number(words, 2) : 0f));
                textureCoordinates++;
            }
            case "f" -> addFace(Arrays.copyOfRange(words, 1, words.length));
            case "g", "mtllib", "usemtl" -> {
                if (words.length > 1) {
                    write(keyword + statement.substring(keyword.length()));
                }
            }
            default -> {
                // Anything else jME would skip, but a stray character may hide a vertex and so shift all the rest.
                if (!keyword.matches("[a-z_]*|curv2")) {
                    throw error(quote(words[0]) + " is not a keyword");
                }
            }
        }
    }

    private Vector3f addVector(String keyword, String[] words) {
        Vector3f vector = new Vector3f(number(words, 1), number(words, 2), number(words, 3));
        write(keyword + " " + vector.x + " " + vector.y + " " + vector.z);
        return vector;
    }

    private float number(String[] words, int place) {
        if (place >= words.length) {
            throw error("a number is missing");
        }
        try {
            return Float.parseFloat(words[place]);
        } catch (NumberFormatException e) {
            String hint = words[place].contains(",") ? "; write decimals with a point" : "";
            throw error(quote(words[place]) + " is not a number" + hint);
        }
    }

    private void addFace(String[] corners) {
        List<Vector3f> points = Arrays.stream(corners).map(this::pointOf).toList();
        if (corners.length <= 3) {
            write("f " + String.join(" ", corners));
        } else {
            for (int[] ear : Ears.of(points)) {
                write("f " + corners[ear[0]] + " " + corners[ear[1]] + " " + corners[ear[2]]);
            }
        }
    }

    private Vector3f pointOf(String corner) {
        String[] indices = corner.split("/", -1);
        if (indices.length > 3) {
            throw error(quote(corner) + " has more than three parts");
        }
        if (indices.length > 1 && !indices[1].isEmpty()) {
            index(indices[1], textureCoordinates, "texture coordinate");
        }
        if (indices.length > 2 && !indices[2].isEmpty()) {
            index(indices[2], normals, "normal");
        }
        return vertices.get(index(indices[0], vertices.size(), "vertex"));
    }

    /** A negative index counts back from the latest. Some writers give 0 for a part that a corner lacks. */
    private int index(String word, int count, String item) {
        try {
            int index = Integer.parseInt(word);
            if (index >= -count && index <= count && (index != 0 || !item.equals("vertex"))) {
                return index < 0 ? count + index : index - 1;
            }
        } catch (NumberFormatException e) {
            throw error(quote(word) + " is not the number of a " + item);
        }
        throw error("a face names " + item + " " + word + ", but those so far are numbered from 1 to " + count);
    }

    /** Shows what an editor hides or disguises, such as a no-break space or a typographic minus. */
    private static String quote(String word) {
        return new String(word.getBytes(ISO_8859_1), UTF_8)
                .chars()
                .limit(LONGEST_QUOTE)
                .mapToObj(c -> c > ' ' && c <= '~' ? Character.toString(c) : "<U+%04X>".formatted(c))
                .collect(Collectors.joining("", "\"", "\""));
    }

    private void write(String line) {
        tidy.append(line).append('\n');
    }

    private GameException error(String cause) {
        return new GameException("line " + lineNumber + ": " + cause);
    }
}
