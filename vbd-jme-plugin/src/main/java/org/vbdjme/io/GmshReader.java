package org.vbdjme.io;

import static org.vbdjme.io.Scalar.FLOAT64;
import static org.vbdjme.io.Scalar.INT32;
import static org.vbdjme.io.Scalar.INT64;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.vbdjme.mesh.TetMesh;

/** Reads Gmsh's formats 2.2, which has plain lists, and 4.1, which has a block for each entity of the model. */
final class GmshReader {
    private final Tokenizer in;
    private final MeshCollector mesh;
    private final Numbering nodeIds = new Numbering("node");
    private final Numbering elementIds = new Numbering("element");
    private boolean hasBlocks;

    /** The type of ids and counts: an int in 2.2, and the writer's size_t in 4.1. */
    private Scalar idType = INT32;

    private GmshReader(SourceFile file) {
        in = new Tokenizer(file);
        mesh = new MeshCollector(file);
    }

    static TetMesh read(SourceFile file) {
        return new GmshReader(file).readMesh();
    }

    private TetMesh readMesh() {
        readFormat();
        while (in.hasToken()) {
            String word = in.word();
            if (word.startsWith("$")) {
                readSection(word);
            } else {
                in.restOfLine(); // Text between sections is a comment to Gmsh.
            }
        }
        TetMesh built = mesh.build(nodeIds);
        return hasBlocks ? built : withoutRepeatedTets(built);
    }

    private void readFormat() {
        if (in.peekWord().equals("$NOD")) {
            throw in.error("Gmsh version 1 is not supported; save as 2.2 or 4.1");
        }
        if (!in.skipToLineWith("$MeshFormat")) {
            throw in.file().error(0, "this is not a Gmsh file: it has no $MeshFormat");
        }
        in.word();
        double version = in.real("the version");
        hasBlocks = version == 4.1;
        if (!hasBlocks && !(version >= 2 && version <= 2.2)) {
            throw in.error("Gmsh version " + version + " is not supported; save as 2.2 or 4.1");
        }
        long fileType = in.integer("the file type");
        if (fileType != 0 && fileType != 1) {
            throw in.unexpected("the file type, 0 for text or 1 for binary");
        }
        long dataSize = in.integer("the data size");
        if (fileType == 1) {
            readBinaryFormat(dataSize);
        }
        in.expect("$EndMeshFormat");
    }

    private void readBinaryFormat(long dataSize) {
        if (dataSize != 8 && !(hasBlocks && dataSize == 4)) {
            throw in.error("a data size of " + dataSize + " bytes is not supported");
        }
        idType = hasBlocks && dataSize == 8 ? INT64 : INT32;
        in.useBinary(ByteOrder.BIG_ENDIAN);
        in.beginData();
        long one = in.integer(INT32, "the binary 1 that shows the byte order");
        if (one == Integer.reverseBytes(1)) {
            in.useBinary(ByteOrder.LITTLE_ENDIAN);
        } else if (one != 1) {
            throw in.error("expected the binary 1 that shows the byte order; was the file saved as text?");
        }
    }

    private void readSection(String name) {
        switch (name) {
            case "$NODES" -> readNodes(false);
            case "$PARAMETRICNODES" -> readNodes(true);
            case "$ELEMENTS" -> readElements();
            default -> skipSection(name);
        }
    }

    private void skipSection(String name) {
        int start = in.offset();
        if (!in.skipToLineWith("$END" + name.substring(1))) {
            throw in.file().error(start, "the file ends before the $End line of the section that begins here");
        }
        in.word();
    }

    private void readNodes(boolean parametric) {
        if (hasBlocks) {
            readBlocks("nodes", this::readNodeBlock);
        } else {
            Count nodes = mesh.announceVertices(Count.read(in, "nodes"));
            in.beginData();
            nodes.forEachRow(() -> readListedNode(parametric));
            nodes.expectNoMore();
        }
        in.expect(parametric ? "$EndParametricNodes" : "$EndNodes");
    }

    private void readElements() {
        if (hasBlocks) {
            readBlocks("elements", this::readElementBlock);
        } else {
            Count elements = Count.read(in, "elements");
            if (in.file().isBinary()) {
                readElementRuns(elements);
            } else {
                mesh.announceCells(elements).forEachRow(this::readListedElement);
            }
            elements.expectNoMore();
        }
        in.expect("$EndElements");
    }

    private void readListedNode(boolean parametric) {
        nodeIds.read(in, idType);
        mesh.readVertex(in, FLOAT64);
        if (parametric) {
            long dimension = readEntity();
            skip(dimension == 3 ? 0 : dimension, FLOAT64, "a parametric coordinate");
        }
    }

    private void readListedElement() {
        elementIds.read(in, idType);
        GmshElementType type = GmshElementType.read(in);
        readTagsAndNodes(type, Count.read(in, "tags").value());
    }

    /** Binary 2.2 gives the type and the number of tags once for a run of elements. */
    private void readElementRuns(Count elements) {
        in.beginData();
        long found = 0;
        while (found < elements.value() && !in.peekWord().equals("$ENDELEMENTS")) {
            GmshElementType type = GmshElementType.read(in);
            Count run = mesh.announceCells(Count.read(in, INT32, "elements"));
            long tags = Count.read(in, INT32, "tags").value();
            run.forEach(() -> readElement(type, tags));
            found += run.value();
        }
        elements.expectTotal(found);
    }

    private void readBlocks(String items, LongSupplier readBlock) {
        in.beginData();
        Count blocks = Count.read(in, idType, "blocks of " + items);
        Count total = Count.read(in, idType, items);
        skip(2, idType, "the range of ids");
        long[] found = {0};
        blocks.forEach(() -> found[0] += readBlock.getAsLong());
        total.expectTotal(found[0]);
        blocks.expectNoMore();
    }

    private long readNodeBlock() {
        long dimension = readEntity();
        boolean parametric = in.integer(INT32, "the parametric flag") != 0;
        Count nodes = mesh.announceVertices(Count.read(in, idType, "nodes"));
        nodes.forEach(() -> nodeIds.read(in, idType));
        nodes.forEachRow(() -> {
            mesh.readVertex(in, FLOAT64);
            skip(parametric ? dimension : 0, FLOAT64, "a parametric coordinate");
        });
        return nodes.value();
    }

    private long readElementBlock() {
        readEntity();
        GmshElementType type = GmshElementType.read(in);
        Count elements = mesh.announceCells(Count.read(in, idType, "elements"));
        elements.forEachRow(() -> readElement(type, 0));
        return elements.value();
    }

    /** Reads the dimension and tag of a model entity, and returns the dimension. */
    private long readEntity() {
        long dimension = in.integer(INT32, "an entity's dimension");
        if (dimension < 0 || dimension > 3) {
            throw in.error("expected an entity's dimension, 0 to 3, but found " + dimension);
        }
        in.integer(INT32, "an entity's tag");
        return dimension;
    }

    private void readElement(GmshElementType type, long tags) {
        elementIds.read(in, idType);
        readTagsAndNodes(type, tags);
    }

    private void readTagsAndNodes(GmshElementType type, long tags) {
        skip(tags, INT32, "a tag");
        mesh.readCell(in, idType, type.kind(), type.nodeCount());
    }

    private void skip(long count, Scalar type, String what) {
        for (long i = 0; i < count; i++) {
            in.real(type, what);
        }
    }

    /** Format 2.2 lists a tet once for each physical group that it belongs to, which would multiply its mass. */
    private static TetMesh withoutRepeatedTets(TetMesh mesh) {
        int[] tets = mesh.getTets();
        // An open-addressed table of where each kept tet ends.
        int[] ends = new int[4 * Integer.highestOneBit(mesh.getTetCount())];
        int kept = 0;
        for (int at = 0; at < tets.length; at += 4) {
            int hash = 0;
            for (int corner = at; corner < at + 4; corner++) {
                hash = (hash + tets[corner]) * 0x9E3779B9;
            }
            int slot = hash >>> Integer.numberOfLeadingZeros(ends.length - 1);
            while (ends[slot] != 0 && !Arrays.equals(tets, ends[slot] - 4, ends[slot], tets, at, at + 4)) {
                slot = (slot + 1) % ends.length;
            }
            if (ends[slot] == 0) {
                System.arraycopy(tets, at, tets, kept, 4);
                kept += 4;
                ends[slot] = kept;
            }
        }
        return kept == tets.length ? mesh : new TetMesh(mesh.getPositions(), Arrays.copyOf(tets, kept));
    }
}
