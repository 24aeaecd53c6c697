package org.vbdjme.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import org.vbdjme.mesh.Limit;

/** The bytes of a file, with any text in UTF-8, and the errors that point into them. */
final class SourceFile {
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private final String name;
    private final byte[] bytes;
    private boolean binary;

    private SourceFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    static SourceFile read(AssetInfo asset) {
        String name = asset.getKey().getName();
        try (InputStream stream = asset.openStream()) {
            // A file on disk or in a jar knows its size. Any other stream is read no further than the limit.
            int most = Limit.FILE_BYTES.allowed();
            if (stream.available() <= most) {
                byte[] raw = stream.readNBytes(most);
                if (stream.read() < 0) {
                    return new SourceFile(name, toUtf8(raw));
                }
            }
            throw new AssetLoadException(name + ": it has " + Limit.FILE_BYTES.tooMany());
        } catch (IOException e) {
            // The asset manager would wrap an IOException in a message that omits the cause.
            throw new AssetLoadException(name + ": cannot be read: " + e.getMessage(), e);
        }
    }

    /** Reads the file that differs from the asset by its extension, trying the asset's own case first. */
    static SourceFile readPartner(AssetInfo asset, String lowerCaseExtension) {
        String name = asset.getKey().getName();
        String stem = name.substring(0, name.lastIndexOf('.') + 1);
        String lower = stem + lowerCaseExtension;
        String upper = stem + lowerCaseExtension.toUpperCase(Locale.ROOT);
        String capitalised = upper.substring(0, stem.length() + 1) + lowerCaseExtension.substring(1);
        String likeliest = Character.isUpperCase(name.charAt(stem.length())) ? upper : lower;
        for (String candidate : new LinkedHashSet<>(List.of(likeliest, lower, upper, capitalised))) {
            AssetInfo partner = asset.getManager().locateAsset(new AssetKey<>(candidate));
            if (partner != null) {
                return read(partner);
            }
        }
        throw new AssetNotFoundException(name + ": its other half, " + likeliest + ", was not found");
    }

    /** Knows UTF-16 by its byte-order mark, or by the zero halves of its first two characters. */
    private static byte[] toUtf8(byte[] raw) {
        if (raw.length < 4) {
            return raw;
        }
        if ((raw[0] == (byte) 0xFF && raw[1] == (byte) 0xFE) || (raw[1] == 0 && raw[3] == 0)) {
            return new String(raw, UTF_16LE).getBytes(UTF_8);
        }
        if ((raw[0] == (byte) 0xFE && raw[1] == (byte) 0xFF) || (raw[0] == 0 && raw[2] == 0)) {
            return new String(raw, UTF_16BE).getBytes(UTF_8);
        }
        return raw;
    }

    byte[] bytes() {
        return bytes;
    }

    /** Returns the offset of the first byte after any byte-order mark. */
    int start() {
        int length = BYTE_ORDER_MARK.length;
        return Arrays.equals(bytes, 0, Math.min(length, bytes.length), BYTE_ORDER_MARK, 0, length) ? length : 0;
    }

    /** Makes errors give byte offsets, since lines mean nothing among binary data. */
    void markBinary() {
        binary = true;
    }

    boolean isBinary() {
        return binary;
    }

    AssetLoadException error(String cause) {
        return new AssetLoadException(name + ": " + cause);
    }

    AssetLoadException error(int offset, String cause) {
        return new AssetLoadException(message(offset, cause));
    }

    String message(int offset, String cause) {
        return name + ", " + place(offset) + ": " + cause;
    }

    /** Returns "line 7" or "byte 120". The end of the file belongs to its last line. */
    String place(int offset) {
        if (binary) {
            return "byte " + offset;
        }
        int line = 1;
        for (int i = 0; i < Math.min(offset, bytes.length - 1); i++) {
            if (bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n')) {
                line++;
            }
        }
        return "line " + line;
    }
}
