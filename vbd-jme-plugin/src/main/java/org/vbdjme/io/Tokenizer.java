package org.vbdjme.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.jme3.asset.AssetLoadException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A cursor over the words and numbers of a file. A {@code #} begins a comment.
 *
 * <p>A method that takes a {@link Scalar} reads binary data in a binary file and text in any other, so one reader
 * serves both forms of a format. A parameter named {@code what} completes the sentence "expected ...".
 */
final class Tokenizer {
    private static final Pattern KEYWORD = Pattern.compile("(?!(NAN|INF|INFINITY)$)\\$?[A-Z][A-Z0-9_]*");
    private static final double EXACT_INTEGER_LIMIT = 0x1p53;
    private static final int LONGEST_QUOTE = 40;

    /** No keyword or header line is longer, so the rest of one is never copied. */
    private static final int LONGEST_TEXT = 1000;

    private static final byte DOS_END_OF_FILE = 0x1A;

    private final SourceFile file;
    private final byte[] bytes;
    private final ByteBuffer data;
    private int position;
    private int tokenStart;
    private boolean inRow;

    Tokenizer(SourceFile file) {
        this.file = file;
        bytes = file.bytes();
        data = ByteBuffer.wrap(bytes);
        position = file.start();
    }

    SourceFile file() {
        return file;
    }

    void useBinary(ByteOrder order) {
        file.markBinary();
        data.order(order);
    }

    /** Returns where the token that was last read or looked at begins. */
    int offset() {
        return tokenStart;
    }

    /** Returns an error at the token that was last read or looked at. */
    AssetLoadException error(String cause) {
        return file.error(tokenStart, cause);
    }

    /** Returns an error saying that the token just read is not what belongs there. */
    AssetLoadException unexpected(String what) {
        if (tokenStart == position) {
            return error("expected " + what + ", but the " + (position == bytes.length ? "file" : "line") + " ends");
        }
        String token = token(LONGEST_QUOTE);
        String hint = token.contains(",") ? "; write decimals with a point, and put blanks between numbers" : "";
        return error("expected " + what + ", but found \"" + escape(token) + "\"" + hint);
    }

    /** Shows what an editor hides or disguises, such as a no-break space or a typographic minus. */
    private static String escape(String token) {
        StringBuilder shown = new StringBuilder();
        token.chars().forEach(c -> shown.append(c > ' ' && c <= '~' ? (char) c : "<U+%04X>".formatted(c)));
        return shown.toString();
    }

    /** Reads a word, in upper case. It is empty at the end of the file or of a row. */
    String word() {
        advance();
        return token(LONGEST_TEXT).toUpperCase(Locale.ROOT);
    }

    String peekWord() {
        int before = position;
        String word = word();
        position = before;
        return word;
    }

    void expect(String keyword) {
        if (!word().equalsIgnoreCase(keyword)) {
            throw unexpected(keyword);
        }
    }

    /** Tells whether more text follows, in the row if one is open. */
    boolean hasToken() {
        tokenStart = nextToken();
        return tokenStart < bytes.length && !isLineBreak(bytes[tokenStart]);
    }

    /** Tells whether anything but a keyword or the end comes next. */
    boolean hasData() {
        if (!hasToken()) {
            return false;
        }
        byte first = bytes[tokenStart];
        return (first != '$' && first < 'A') || !KEYWORD.matcher(peekWord()).matches();
    }

    /** Tells whether the file stops hard against the token just read, which may therefore be incomplete. */
    boolean touchesEnd() {
        return position == bytes.length;
    }

    int remainingBytes() {
        return bytes.length - position;
    }

    double real(String what) {
        advance();
        double value = Decimals.parse(bytes, tokenStart, position);
        if (Double.isNaN(value)) {
            throw unexpected(what);
        }
        return value;
    }

    double real(Scalar type, String what) {
        if (!file.isBinary()) {
            return real(what);
        }
        tokenStart = position;
        if (remainingBytes() < type.size) {
            throw error("expected " + what + ", but the file ends");
        }
        position += type.size;
        return type.get(data, tokenStart);
    }

    /** Reads a whole number, which may be spelled as a real: array libraries write 3 as 3.0e+00. */
    long integer(String what) {
        double value = real(what);
        if (!isExactInteger(value)) {
            throw unexpected(what);
        }
        return (long) value;
    }

    long integer(Scalar type, String what) {
        if (!file.isBinary()) {
            return integer(what);
        }
        double value = real(type, what);
        if (!isExactInteger(value)) {
            throw error("expected " + what + ", but found " + value);
        }
        return (long) value;
    }

    private static boolean isExactInteger(double value) {
        return value == Math.rint(value) && Math.abs(value) < EXACT_INTEGER_LIMIT;
    }

    /** Confines reading to the next line with text on it, so that a short row cannot borrow from the one after. */
    void beginRow() {
        if (!file.isBinary()) {
            position = nextToken();
            inRow = true;
        }
    }

    /** Ends a row that must hold nothing more. */
    void endRow() {
        if (inRow && hasToken()) {
            advance();
            throw unexpected("the end of the line");
        }
        inRow = false;
    }

    /** Ends a row, and returns how many tokens it had left. */
    int skipRestOfRow() {
        int skipped = 0;
        while (inRow && hasToken()) {
            advance();
            skipped++;
        }
        inRow = false;
        return skipped;
    }

    /** Reads all that is left of the line, comment included, and steps over its line break. */
    String restOfLine() {
        tokenStart = position;
        position = lineEnd(position);
        String line = token(LONGEST_TEXT);
        if (position < bytes.length && bytes[position] == '\r') {
            position++;
        }
        if (position < bytes.length && bytes[position] == '\n') {
            position++;
        }
        return line;
    }

    /** Moves to the next line of text or binary data that begins with one of the keywords; false if none does. */
    boolean skipToLineWith(String... keywords) {
        while (hasToken()) {
            position = tokenStart;
            String word = peekWord();
            for (String keyword : keywords) {
                if (word.equalsIgnoreCase(keyword)) {
                    return true;
                }
            }
            position = lineEnd(position);
        }
        return false;
    }

    /** Steps from the end of a line of text to the binary data that follows it, if the file is binary. */
    void beginData() {
        if (file.isBinary()) {
            restOfLine();
        }
    }

    private String token(int longest) {
        return new String(bytes, tokenStart, Math.min(position - tokenStart, longest), UTF_8);
    }

    private void advance() {
        tokenStart = nextToken();
        position = tokenStart;
        while (position < bytes.length && !endsToken(bytes[position])) {
            position++;
        }
    }

    private int nextToken() {
        int at = position;
        while (at < bytes.length && endsToken(bytes[at]) && !(inRow && isLineBreak(bytes[at]))) {
            at = bytes[at] == '#' ? lineEnd(at) : at + 1;
        }
        return at;
    }

    private int lineEnd(int from) {
        int at = from;
        while (at < bytes.length && !isLineBreak(bytes[at])) {
            at++;
        }
        return at;
    }

    private static boolean endsToken(byte b) {
        return b == ' ' || (b >= '\t' && b <= '\r') || b == '#' || b == DOS_END_OF_FILE;
    }

    private static boolean isLineBreak(byte b) {
        return b == '\n' || b == '\r';
    }
}
