package org.vbdjme.game.drafts;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;

/** Paints the scenery's textures. Each is a square that tiles, and is a metre across unless it is on a sheet. */
final class Textures {
    private static final int SIZE = 128;

    private Textures() {}

    static void write(Path assets) throws IOException {
        save(assets, "Wood", paint((x, y) -> {
            int band = y / 16;
            double grain = Math.sin(Math.PI * (y / 2.0 + 0.8 * Math.sin(Math.PI * x / 64 + band * 2.4)));
            return shade(0xb07a48, (y % 32 == 0 ? 0.8 : 1) + 0.035 * grain + 0.05 * chance(y / 32));
        }));
        save(assets, "Stone", paint((x, y) -> {
            int row = y / 32, along = (x + 32 * row) % SIZE;
            boolean mortar = y % 32 < 2 || along % 64 < 2;
            return shade(0xd9bf9a, mortar ? 0.76 : 0.97 + 0.06 * chance(7 * row + along / 64));
        }));
        save(assets, "Lawn", paint((x, y) -> shade(0x7fb84e, (x / 64 + y / 64) % 2 == 0 ? 1 : 0.94)));
        save(
                assets,
                "Sand",
                paint((x, y) ->
                        shade(0xedd7a2, 1 + 0.02 * Math.sin(Math.PI * (y / 8.0 + 0.6 * Math.sin(Math.PI * x / 64))))));
        save(assets, "Stripes", paint((x, y) -> x * 9 / SIZE % 2 == 0 ? 0x1f8f9c : 0xfff3dc));
        // A crate is 0.4 m across, and has the middle of the picture on each face.
        save(assets, "Crate", paint((x, y) -> {
            int edge = Math.max(Math.abs(2 * x - 127), Math.abs(2 * y - 127)) / 2, brace = Math.abs(x - y);
            boolean seam = edge == 16 || (edge < 16 && brace == 5);
            return shade(0xe0a95c, seam ? 0.55 : edge > 16 || brace < 5 ? 1 : y % 8 == 0 ? 0.68 : 0.82);
        }));
        // The needle points up at nothing, and down at the weight that is wanted.
        save(assets, "Dial", paint((x, y) -> {
            double radius = Math.hypot(x - 63.5, y - 63.5), turns = Math.atan2(x - 63.5, 63.5 - y) / (2 * Math.PI);
            if (radius > 30 && radius < 58 && Math.abs(turns) > 0.475) {
                return 0x2fae55;
            }
            boolean tick = Math.abs(20 * turns - Math.rint(20 * turns)) < 0.08 && radius > 46 && radius < 58;
            return tick ? 0x10283c : 0xfff6e4;
        }));
    }

    private static BufferedImage paint(IntBinaryOperator colourAt) {
        BufferedImage image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < SIZE * SIZE; i++) {
            image.setRGB(i % SIZE, i / SIZE, colourAt.applyAsInt(i % SIZE, i / SIZE));
        }
        return image;
    }

    private static int shade(int rgb, double factor) {
        int shaded = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            shaded |= (int) Math.min(255, (rgb >> shift & 0xff) * factor) << shift;
        }
        return shaded;
    }

    /** Returns a number from -1 to 1 that depends only on the seed. */
    private static double chance(int seed) {
        return new SplittableRandom(seed).nextDouble(-1, 1);
    }

    private static void save(Path assets, String name, BufferedImage image) throws IOException {
        Path folder = Files.createDirectories(assets.resolve("Textures"));
        ImageIO.write(image, "png", folder.resolve(name + ".png").toFile());
    }
}
