package org.vbdjme.scene;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a tag holds, in whichever form an editor or a loader left it. A value that is not what is asked for is an
 * IllegalArgumentException.
 */
public record TagValue(Object raw) {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)(e[+-]?\\d++)?");
    private static final Pattern INFINITY = Pattern.compile("[+-]?(inf|infinity|\u221e)");
    /** A thousand in English, and one in German. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private static final Pattern BRACKETS = Pattern.compile("^[(\\[]|[)\\]]$");
    private static final Pattern SPACES = Pattern.compile(Spelling.SPACE + "++");

    /** Between numbers that may have decimal commas, once their spaces are single. */
    private static final Pattern GAP = Pattern.compile(" ?; ?|,? (, ?)?");

    /** Powers and fractions, which the plain form of the text would run into the digits beside them. */
    private static final Pattern RAISED = Pattern.compile("\\p{No}");

    private static final List<String> YES = List.of("true", "yes", "on", "1"), NO = List.of("false", "no", "off", "0");
    private static final long ALL_BITS = 0xffffffffL;

    /** Returns a value in a form that the SDK can edit: an Integer, a Float, a Boolean or a String. */
    static Object editable(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT);
        }
        Stream<?> parts = partsOf(value);
        return value instanceof Number || value instanceof Boolean || value instanceof String
                ? value
                : parts.map(part -> new TagValue(part).text()).collect(Collectors.joining(" "));
    }

    /** Returns it as text, with no spaces about it. A whole number has no decimals, since it may be a name. */
    public String text() {
        String text = Spelling.trim(raw instanceof Object[] array ? Arrays.toString(array) : raw.toString());
        return raw instanceof Number && text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** Returns whether it is some word, in any letter case. */
    public boolean is(String word) {
        return text().equalsIgnoreCase(word);
    }

    /** Returns it as a number, which may be infinite. */
    public float number() {
        return (float) exact();
    }

    /** Returns it as a whole number. A mask of 32 bits may be signed or not. */
    public int whole() {
        double value = exact();
        if (value != Math.rint(value) || value < Integer.MIN_VALUE || value > (double) ALL_BITS) {
            throw refusal("a whole number of 32 bits");
        }
        return (int) (long) value;
    }

    /** Returns it as a flag. Blender before 3.5 has none, and writes 0 or 1. */
    public boolean flag() {
        if (YES.stream().noneMatch(this::is) && NO.stream().noneMatch(this::is)) {
            throw refusal("true or false");
        }
        return isYes();
    }

    /** Returns whether it is a flag that is set. */
    boolean isYes() {
        return Boolean.TRUE.equals(raw) || YES.stream().anyMatch(this::is);
    }

    /** Returns it as a list of numbers. */
    public float[] numbers() {
        List<TagValue> parts = parts();
        float[] numbers = new float[parts.size()];
        IntStream.range(0, numbers.length)
                .forEach(i -> numbers[i] = parts.get(i).number());
        return numbers;
    }

    /** Returns it as a list of just so many finite numbers. */
    public float[] numbers(int count) {
        float[] numbers = numbers();
        if (numbers.length != count || !IntStream.range(0, count).allMatch(i -> Float.isFinite(numbers[i]))) {
            throw refusal(count + " finite numbers with spaces between");
        }
        return numbers;
    }

    /** Returns it as one number or a list. Here "0,3" is one number, so a list needs spaces or semicolons. */
    public float[] oneOrMoreNumbers() {
        boolean single = raw instanceof String && !SPACES.matcher(text()).find() && !text().contains(";");
        return single ? new float[] {number()} : numbers();
    }

    /** Returns it as a list of whole numbers. */
    public int[] wholes() {
        return parts().stream().mapToInt(TagValue::whole).toArray();
    }

    /** Returns it as a new vector. */
    public Vector3f vector() {
        float[] xyz = numbers(3);
        return new Vector3f(xyz[0], xyz[1], xyz[2]);
    }

    /** Returns the constant that it names. */
    public <E extends Enum<?>> E choice(E[] constants) {
        List<String> words =
                Arrays.stream(constants).map(each -> editable(each).toString()).toList();
        String given = letters(text());
        for (int i = 0; i < constants.length; i++) {
            if (letters(words.get(i)).equals(given)) {
                return constants[i];
            }
        }
        throw new IllegalArgumentException(Spelling.quote(text()) + " is unknown; the nearest is \""
                + Spelling.nearest(text(), words) + "\", of " + String.join(", ", words));
    }

    private double exact() {
        if (raw instanceof Number number && !Double.isNaN(number.doubleValue())) {
            return number.doubleValue();
        }
        refuseRaisedDigits();
        String text = text().toLowerCase(Locale.ROOT).replace('\u2212', '-');
        if (INFINITY.matcher(text).matches()) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (AMBIGUOUS.matcher(text).matches()) {
            throw new IllegalArgumentException("\"" + text + "\" is ambiguous; write " + text.replace(",", "") + " or "
                    + new BigDecimal(text.replace(',', '.'))
                            .stripTrailingZeros()
                            .toPlainString());
        }
        if (!DECIMAL.matcher(text).matches()) {
            throw refusal("a number, such as 0.3 or 2e5, with no unit and no separator of thousands");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    private void refuseRaisedDigits() {
        if (raw instanceof String typed && RAISED.matcher(typed).find()) {
            throw new IllegalArgumentException(Spelling.quote(typed) + " has a power or a fraction; write 2e5 or 0.5");
        }
    }

    private List<TagValue> parts() {
        if (raw instanceof String) {
            refuseRaisedDigits();
            String bare = SPACES.matcher(Spelling.trim(BRACKETS.matcher(text()).replaceAll("")))
                    .replaceAll(" ");
            String[] words = GAP.matcher(bare).find() ? GAP.split(bare) : bare.split(",", -1);
            return Arrays.stream(words).map(TagValue::new).toList();
        }
        return partsOf(raw).map(part -> new TagValue(part == null ? "" : part)).toList();
    }

    private static Stream<?> partsOf(Object value) {
        if (value instanceof Vector3f v) {
            return Stream.of(v.x, v.y, v.z);
        } else if (value instanceof Quaternion q) {
            return Stream.of(q.getX(), q.getY(), q.getZ(), q.getW());
        } else if (value instanceof float[] floats) {
            return IntStream.range(0, floats.length).mapToObj(i -> floats[i]);
        } else if (value instanceof int[] ints) {
            return Arrays.stream(ints).boxed();
        } else if (value instanceof Object[] array) {
            return Arrays.stream(array);
        }
        return value instanceof Collection<?> list ? list.stream() : Stream.of(value);
    }

    private static String letters(String word) {
        return Spelling.fold(word).replace("_", "").replace("-", "");
    }

    private IllegalArgumentException refusal(String wanted) {
        return new IllegalArgumentException(Spelling.quote(text()) + " is not " + wanted);
    }
}
