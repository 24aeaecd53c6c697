package org.vbdjme.editor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Set;

/** Numbers as a designer reads and types them. */
final class Numbers {
    private static final String INFINITE = "inf";
    private static final Set<String> INFINITIES = Set.of(INFINITE, "infinite", "infinity", "never");

    private Numbers() {}

    /** Gives four digits, with an exponent only where that is shorter: 0.25, 1050, 2e5, 1.5e-6. */
    static String format(float value) {
        if (!Float.isFinite(value)) {
            return Float.isNaN(value) ? "?" : value > 0 ? INFINITE : "-" + INFINITE;
        }
        BigDecimal rounded = rounded(value, 4).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 5
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Fits a narrow field, and hides the noise that turning leaves in a coordinate. */
    static String formatShort(float value) {
        return format(Math.abs(value) < 10 ? Math.round(value * 100) / 100f : value);
    }

    static BigDecimal rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits));
    }

    /** Takes a point or a comma, an exponent, and a word for infinity. */
    static float parse(String text) {
        String number = text.strip().toLowerCase(Locale.ROOT).replace(',', '.');
        boolean negative = number.startsWith("-");
        if (INFINITIES.contains(number.substring(negative ? 1 : 0))) {
            return negative ? Float.NEGATIVE_INFINITY : Float.POSITIVE_INFINITY;
        }
        try {
            return new BigDecimal(number).floatValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("\"" + text + "\" is not a number", e);
        }
    }

    static int parseWhole(String text) {
        try {
            return new BigDecimal(text.strip()).intValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IllegalArgumentException("\"" + text + "\" is not a whole number", e);
        }
    }
}
