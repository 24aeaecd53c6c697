package org.vbdjme.benchmark.race;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Error against time, a panel for each scene. */
final class Plot {
    private static final int WIDTH = 420, HEIGHT = 340, COLUMNS = 3;
    private static final double SHARPNESS = 1.5;
    /** Errors beyond these are drawn at the edge. */
    private static final double LEAST_ERROR = 0.05, MOST_ERROR = 50;

    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final Color ACCURATE = new Color(0xE3F3E3), GRID = new Color(0xDDDDDD);
    /** For each engine, told apart without colour vision too. */
    private static final Color[] COLOURS = {
        new Color(0x0072B2), new Color(0x56B4E9), new Color(0xE69F00), new Color(0xB0457E)
    };

    private static final Shape[] MARKS = {
        new Ellipse2D.Float(-4, -4, 8, 8),
        new Rectangle(-3, -3, 7, 7),
        ShapeUtils.createUpTriangle(4),
        ShapeUtils.createDiamond(5)
    };

    private Plot() {}

    static void write(List<Race> races, Path file) throws IOException {
        int columns = Math.min(COLUMNS, races.size()), rows = (races.size() + COLUMNS - 1) / COLUMNS;
        BufferedImage image = new BufferedImage(
                (int) (SHARPNESS * WIDTH * columns), (int) (SHARPNESS * HEIGHT * rows), BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        canvas.scale(SHARPNESS, SHARPNESS);
        for (int i = 0; i < races.size(); i++) {
            panel(races.get(i)).draw(canvas, new Rectangle(i % COLUMNS * WIDTH, i / COLUMNS * HEIGHT, WIDTH, HEIGHT));
        }
        canvas.dispose();
        ImageIO.write(image, "png", file.toFile());
    }

    private static JFreeChart panel(Race race) {
        XYSeriesCollection all = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        race.trials().forEach((engine, trials) -> {
            int index = all.getSeriesCount();
            renderer.setSeriesPaint(index, COLOURS[engine.ordinal()]);
            renderer.setSeriesShape(index, MARKS[engine.ordinal()]);
            renderer.setSeriesStroke(index, new BasicStroke(1.5f));
            all.addSeries(front(engine, trials));
        });
        LogAxis error = axis("Error over its limit", 10);
        error.setRange(0.8 * LEAST_ERROR, 1.25 * MOST_ERROR);
        XYPlot plot = new XYPlot(all, axis("ms a frame", 2), error, renderer);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.addRangeMarker(new IntervalMarker(LEAST_ERROR / 2, 1, ACCURATE), Layer.BACKGROUND);
        JFreeChart chart = new JFreeChart(race.scene.title(), TEXT.deriveFont(Font.BOLD, 14), plot, true);
        chart.setBackgroundPaint(Color.WHITE);
        return chart;
    }

    /** Returns the trials that no faster one beats. */
    private static XYSeries front(Engine engine, List<Trial> trials) {
        XYSeries series = new XYSeries(engine + (engine.isPeer() ? "" : " (vbd-jme)"));
        for (Trial trial : trials) {
            if (trials.stream().noneMatch(other -> other.millis() < trial.millis() && shown(other) <= shown(trial))) {
                series.add(trial.millis(), shown(trial));
            }
        }
        return series;
    }

    private static double shown(Trial trial) {
        return Math.max(LEAST_ERROR, Math.min(MOST_ERROR, trial.error()));
    }

    private static LogAxis axis(String label, int base) {
        LogAxis axis = new LogAxis(label);
        axis.setBase(base);
        axis.setTickUnit(new NumberTickUnit(1));
        axis.setNumberFormatOverride(new DecimalFormat("0.##", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(TEXT);
        return axis;
    }
}
