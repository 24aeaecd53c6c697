package org.vbdjme.game.drafts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Draws the font of the game's headings, which has capitals alone, and the rounded card behind them. */
final class Lettering {
    /**
     * A letter, and the path of the pen that writes it, on a grid that is 8 high and usually 6 wide, with y downward.
     * Each pair of digits is a point: M moves to one, L draws a line, and Q a curve by one point to another.
     */
    private static final String GLYPHS =
            """
            A M08 L30 L68 M16 L56
            B M08 L00 L30 Q5052 Q5434 L04 M34 Q6466 Q6838 L08
            C M61 Q5030 Q0004 Q0838 Q5867
            D M00 L08 L28 Q6864 Q6020 L00
            E M50 L00 L08 L58 M04 L44
            F M50 L00 L08 M04 L44
            G M61 Q5030 Q0004 Q0838 Q6865 L45
            H M00 L08 M60 L68 M04 L64
            I M00 L08
            J M50 L55 Q5828 Q0806
            K M00 L08 M50 L05 M23 L68
            L M00 L08 L58
            M M08 L00 L45 L80 L88
            N M08 L00 L68 L60
            O M30 Q0004 Q0838 Q6864 Q6030
            P M08 L00 L30 Q6062 Q6535 L05
            Q M30 Q0004 Q0838 Q6864 Q6030 M46 L68
            R M08 L00 L30 Q6062 Q6535 L05 M35 L68
            S M61 Q5030 Q0002 Q0434 Q6466 Q6838 Q1807
            T M00 L60 M30 L38
            U M00 L05 Q0838 Q6865 L60
            V M00 L38 L60
            W M00 L28 L42 L68 L80
            X M00 L68 M60 L08
            Y M00 L34 L60 M34 L38
            Z M00 L60 L08 L68
            0 M20 Q0004 Q0828 L38 Q5854 Q5030 L20
            1 M12 L30 L38 M08 L58
            2 M01 Q1020 Q5052 Q5435 L08 L58
            3 M00 L50 L23 Q5355 Q5828 Q1807
            4 M48 L40 L06 L56
            5 M50 L10 L03 L23 Q5355 Q5828 Q1807
            6 M40 Q0005 Q0828 Q5856 Q5323 Q1304
            7 M00 L50 L28
            8 M24 Q0402 Q0020 Q5052 Q5424 Q0406 Q0828 Q5856 Q5424
            9 M18 Q5853 Q5030 Q0002 Q0535 Q4554
            ! M00 L05 M08 L08
            : M03 L03 M08 L08
            * M05 L28 L71
            """;

    /** In pixels: a unit of the grid, the pen's width, the room round a letter, and a square of the picture. */
    private static final int UNIT = 5, PEN = 9, PAD = 7, CELL = 64;

    private static final int COLUMNS = 8, PICTURE = COLUMNS * CELL;

    private Lettering() {}

    static void write(Path assets) throws IOException {
        Path folder = Files.createDirectories(assets.resolve("Interface"));
        BufferedImage picture = clear(PICTURE);
        Graphics2D pen = penOf(picture);
        StringBuilder font = new StringBuilder("info face=\"Isles\" size=" + CELL + "\n");
        font.append("common lineHeight=%s base=%s scaleW=%s scaleH=%s pages=1\n"
                .formatted(CELL, CELL - PAD, PICTURE, PICTURE));
        font.append("page id=0 file=\"Isles.png\"\n").append(entry(' ', PICTURE - CELL, PICTURE - CELL, 22));
        int cell = 0;
        for (String glyph : GLYPHS.lines().toList()) {
            int x = cell % COLUMNS * CELL, y = cell / COLUMNS * CELL;
            Path2D path = pathOf(glyph.substring(2));
            int width = ((int) path.getBounds2D().getMaxX()) * UNIT + 2 * PAD;
            pen.draw(new AffineTransform(UNIT, 0, 0, UNIT, x + PAD, y + PAD + 4).createTransformedShape(path));
            char letter = glyph.charAt(0);
            font.append(entry(letter, x, y, width));
            if (Character.isLetter(letter)) {
                font.append(entry(Character.toLowerCase(letter), x, y, width));
            }
            cell++;
        }
        ImageIO.write(picture, "png", folder.resolve("Isles.png").toFile());
        Files.writeString(folder.resolve("Isles.fnt"), font);

        BufferedImage card = clear(32);
        penOf(card).fillRoundRect(0, 0, 32, 32, 22, 22);
        ImageIO.write(card, "png", folder.resolve("Card.png").toFile());
    }

    private static String entry(int letter, int x, int y, int width) {
        return "char id=%s x=%s y=%s width=%s height=%s xoffset=0 yoffset=0 xadvance=%s page=0\n"
                .formatted(letter, x, y, width, CELL - 2, width + 1);
    }

    private static Path2D pathOf(String strokes) {
        Path2D path = new Path2D.Float();
        for (String stroke : strokes.split(" ", -1)) {
            int[] at = stroke.substring(1).chars().map(digit -> digit - '0').toArray();
            switch (stroke.charAt(0)) {
                case 'M' -> path.moveTo(at[0], at[1]);
                case 'L' -> path.lineTo(at[0], at[1]);
                default -> path.quadTo(at[0], at[1], at[2], at[3]);
            }
        }
        return path;
    }

    /** Clear pixels are white too, or the letters would have dark edges when they are scaled. */
    private static BufferedImage clear(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        IntStream.range(0, size * size).forEach(i -> image.setRGB(i % size, i / size, 0x00ffffff));
        return image;
    }

    private static Graphics2D penOf(BufferedImage image) {
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setStroke(new BasicStroke(PEN, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.setColor(Color.WHITE);
        return pen;
    }
}
