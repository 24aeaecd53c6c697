package org.vbdjme.benchmark.validation;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A table in Markdown. */
final class Table {
    private final StringBuilder text = new StringBuilder();

    Table(String... headings) {
        add(List.of(headings));
        text.append("|---".repeat(headings.length)).append("|\n");
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, Math.abs(share) < 0.1 ? "%.2f%%" : "%.0f%%", 100 * share);
    }

    static String centimetres(double metres) {
        return String.format(Locale.ROOT, "%.2f cm", 100 * metres);
    }

    void add(Object... cells) {
        add(List.of(cells));
    }

    void add(List<?> cells) {
        text.append(cells.stream().map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
