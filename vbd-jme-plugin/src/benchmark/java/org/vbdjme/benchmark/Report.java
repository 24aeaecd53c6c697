package org.vbdjme.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A Markdown page that may be printed as it is written, and ends with the targets. */
public final class Report {
    private final StringBuilder page = new StringBuilder();
    private final List<String[]> targets = new ArrayList<>();
    private final Path file;
    private final boolean printed;

    public Report(Path file, boolean printed) {
        this.file = file;
        this.printed = printed;
    }

    /** Formats alike in every locale. */
    public static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    /** Returns a number to about three figures. */
    public static String figure(double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return "-";
        }
        return format(size >= 100 || size == 0 ? "%,.0f" : size >= 10 ? "%.1f" : size >= 0.1 ? "%.2f" : "%.3f", value);
    }

    /** Returns a number to three figures, with no zeros to spare. */
    public static String plain(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    public void heading(String title) {
        paragraph("### " + title);
    }

    public void paragraph(String text) {
        line("");
        line(text);
    }

    /** Starts a table. */
    public void table(String... columns) {
        line("");
        row((Object[]) columns);
        line("|---".repeat(columns.length) + "|");
    }

    /** Adds a row, with its floating-point cells as {@link #figure figures}. */
    public void row(Object... cells) {
        StringBuilder row = new StringBuilder("|");
        for (Object cell : cells) {
            boolean inexact = cell instanceof Double || cell instanceof Float;
            row.append(' ')
                    .append(inexact ? figure(((Number) cell).doubleValue()) : cell)
                    .append(" |");
        }
        line(row.toString());
    }

    /** Notes a target. A value that is not a number could not be measured. */
    public void atMost(double limit, String what, Object engine, double value) {
        target(what, engine, value, "at most", limit, value <= limit);
    }

    public void atLeast(double limit, String what, Object engine, double value) {
        target(what, engine, value, "at least", limit, value >= limit);
    }

    private void target(String what, Object engine, double value, String side, double limit, boolean holds) {
        String bound = side + " " + plain(limit);
        String verdict = Double.isNaN(value) ? "nothing to compare" : holds ? "yes" : "**no**";
        targets.add(new String[] {what, engine.toString(), figure(value), bound, verdict});
    }

    /** Adds the table of targets, and writes the page. */
    public void finish() {
        if (!targets.isEmpty()) {
            heading("Targets");
            table("Measure", "Back end", "Measured", "Target", "Holds");
            targets.forEach(target -> row((Object[]) target));
        }
        try {
            Files.writeString(file, page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void line(String line) {
        page.append(line).append('\n');
        if (printed) {
            System.out.println(line);
        }
    }
}
