package org.vbdjme.game;

import com.jme3.asset.AssetKey;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Renderer;
import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.imageio.ImageIO;

/** A picture file that is yet to be written. */
final class Screenshot {
    private final Path file;
    private final String format;

    /** Refuses a file that cannot be written now, and not after a long run. */
    Screenshot(Path file) {
        this.file = file;
        format = new AssetKey<>(String.valueOf(file.getFileName())).getExtension();
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file)) {
            throw refusal("it is a folder");
        } else if (folder == null || !Files.isDirectory(folder)) {
            throw refusal("there is no folder " + folder);
        } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw refusal("permission denied");
        } else if (!Set.of("png", "jpg", "jpeg").contains(format)) {
            throw refusal("its name must end in .png or .jpg");
        }
    }

    /** Saves the frame that has just been drawn. */
    void take(Renderer renderer, Camera camera) {
        int width = camera.getWidth(), height = camera.getHeight();
        ByteBuffer pixels = BufferUtils.createByteBuffer(4 * width * height);
        renderer.readFrameBufferWithFormat(null, pixels, Image.Format.RGBA8);
        pixels.order(ByteOrder.BIG_ENDIAN);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < width * height; i++) {
            // OpenGL's rows run upward.
            image.setRGB(i % width, height - 1 - i / width, pixels.getInt(4 * i) >>> 8);
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            ImageIO.write(image, format, out);
        } catch (IOException e) {
            throw new GameException("Cannot write the screenshot " + file, e);
        }
    }

    private GameException refusal(String reason) {
        return new GameException("Cannot write the screenshot " + file + ": " + reason);
    }
}
