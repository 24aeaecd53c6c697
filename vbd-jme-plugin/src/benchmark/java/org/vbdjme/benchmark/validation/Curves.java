package org.vbdjme.benchmark.validation;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A plot of some named curves. */
final class Curves {
    /** Told apart without colour vision too. */
    private static final int[] COLOURS = {0x000000, 0xE69F00, 0x56B4E9, 0xB0457E, 0x0072B2};

    private final XYSeriesCollection curves = new XYSeriesCollection();

    static ValueAxis logarithmic(String label, int base, String format) {
        LogAxis axis = new LogAxis(label);
        axis.setBase(base);
        axis.setTickUnit(new NumberTickUnit(1));
        axis.setNumberFormatOverride(new DecimalFormat(format, DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    void add(String name, double x, double y) {
        if (curves.indexOf(name) < 0) {
            curves.addSeries(new XYSeries(name));
        }
        curves.getSeries(name).add(x, y);
    }

    void write(Path file, ValueAxis across, ValueAxis up) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        for (int i = 0; i < curves.getSeriesCount(); i++) {
            renderer.setSeriesPaint(i, new Color(COLOURS[i]));
            renderer.setSeriesStroke(i, new BasicStroke(2));
        }
        JFreeChart chart = new JFreeChart(new XYPlot(curves, across, up, renderer));
        chart.setBackgroundPaint(Color.WHITE);
        try {
            ChartUtils.saveChartAsPNG(file.toFile(), chart, 640, 380);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
