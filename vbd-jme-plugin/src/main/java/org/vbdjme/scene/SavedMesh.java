package org.vbdjme.scene;

import com.jme3.export.FormatVersion;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.export.binary.BinaryImporter;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A mesh as a .j3o file within another file. jME's importer makes whatever classes a file names, so this one is handed
 * over only if it names none but jME's own parts of a mesh.
 */
final class SavedMesh {
    private static final Pattern MESH_PART = Pattern.compile("com\\.jme3\\.(scene\\.(Mesh|VertexBuffer|shape\\.\\w+"
            + "|mesh\\.MorphTarget)|bounding\\.Bounding(Box|Sphere)|math\\.\\w+|collision\\.bih\\.BIH(Tree|Node))");

    /** With more, the importer would take wider aliases than the one byte that is skipped here. */
    private static final int MOST_CLASSES = 255;

    private SavedMesh() {}

    static byte[] write(Mesh mesh) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        new BinaryExporter().save(MESH_PART.matcher(mesh.getClass().getName()).matches() ? mesh : plain(mesh), file);
        return file.toByteArray();
    }

    /** Throws an IOException if the file is damaged, or holds anything but a mesh. */
    static Mesh read(byte[] file) throws IOException {
        try {
            requireOnlyMeshParts(ByteBuffer.wrap(file));
            if (new BinaryImporter().load(file) instanceof Mesh mesh
                    && !mesh.getBufferList().isEmpty()) {
                return mesh;
            }
            throw new IOException("it holds no mesh");
        } catch (RuntimeException | OutOfMemoryError e) {
            // The importer makes each array as long as the file says. One that is too long fails, and takes nothing.
            throw new IOException(e);
        }
    }

    /** Goes through the table of classes with which a .j3o file begins. */
    private static void requireOnlyMeshParts(ByteBuffer file) throws IOException {
        boolean signed = file.getInt() == FormatVersion.SIGNATURE && file.getInt() >= 1;
        int classes = file.getInt();
        if (!signed || classes < 1 || classes > MOST_CLASSES) {
            throw new IOException("it is not a .j3o file of a mesh");
        }
        for (int i = 0; i < classes; i++) {
            take(file, 1); // Its alias.
            take(file, Integer.BYTES * Byte.toUnsignedInt(file.get())); // Its versions.
            String name =
                    StandardCharsets.UTF_8.decode(take(file, file.getInt())).toString();
            if (!MESH_PART.matcher(name).matches()) {
                throw new IOException("it names " + Spelling.quote(name) + ", which is no part of a mesh");
            }
            for (int fields = file.getInt(); fields > 0; fields--) {
                take(file, 2); // A field's alias and type.
                take(file, file.getInt());
            }
        }
    }

    private static ByteBuffer take(ByteBuffer file, int length) {
        ByteBuffer taken = file.slice(file.position(), length);
        file.position(file.position() + length);
        return taken;
    }

    /** Returns a Mesh that shares all that a game's own subclass draws. */
    private static Mesh plain(Mesh mesh) {
        Mesh plain = new Mesh();
        plain.setMode(mesh.getMode());
        plain.setPatchVertexCount(mesh.getPatchVertexCount());
        plain.setMaxNumWeights(mesh.getMaxNumWeights());
        mesh.getBufferList().forEach(plain::setBuffer);
        Arrays.stream(mesh.getMorphTargets()).forEach(plain::addMorphTarget);
        if (mesh.getNumLodLevels() > 0) {
            plain.setLodLevels(IntStream.range(0, mesh.getNumLodLevels())
                    .mapToObj(mesh::getLodLevel)
                    .toArray(VertexBuffer[]::new));
        }
        plain.setBound(mesh.getBound());
        return plain;
    }
}
