package org.vbdjme.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses numbers as C and Fortran print them, whatever the locale. */
final class Decimals {
    /** Fortran may put D or Q for E, and drops the letter before an exponent of three digits. */
    private static final Pattern REAL =
            Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:[eEdDqQ]([+-]?\\d++)|([+-]\\d{3}))?");

    /** A double holds any integer of this many digits exactly. */
    private static final int EXACT_DIGITS = 15;

    /** No program prints a longer number, and a token may be as long as its file. */
    private static final int LONGEST = 2000;

    private Decimals() {}

    /** Returns the number that the bytes spell, or NaN if they spell none. */
    static double parse(byte[] text, int start, int end) {
        long digits = 0;
        for (int i = start; i < end; i++) {
            int digit = text[i] - '0';
            if (digit < 0 || digit > 9 || i - start == EXACT_DIGITS) {
                return end - start > LONGEST ? Double.NaN : parseReal(new String(text, start, end - start, ISO_8859_1));
            }
            digits = 10 * digits + digit;
        }
        return start < end ? (double) digits : Double.NaN;
    }

    private static double parseReal(String text) {
        Matcher real = REAL.matcher(text);
        if (!real.matches()) {
            return Double.NaN;
        }
        String exponent = real.group(2) != null ? real.group(2) : real.group(3);
        return Double.parseDouble(exponent == null ? text : real.group(1) + "e" + exponent);
    }
}
