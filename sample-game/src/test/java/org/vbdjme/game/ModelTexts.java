package org.vbdjme.game;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;

/** Small model files. */
public final class ModelTexts {
    /** 40 units across and far from the origin, with no normals and no material. */
    public static final String CUBE_OBJ =
            """
            v 100 0 0
            v 140 0 0
            v 140 40 0
            v 100 40 0
            v 100 0 40
            v 140 0 40
            v 140 40 40
            v 100 40 40
            f 1 4 3 2
            f 5 6 7 8
            f 1 2 6 5
            f 4 8 7 3
            f 1 5 8 4
            f 2 3 7 6
            """;

    static final String TET_NODE = "4 3 0 0\n0 0 0 0\n1 1 0 0\n2 0 1 0\n3 0 0 1\n";
    static final String TET_ELE = "1 4 0\n0 0 1 2 3\n";

    private ModelTexts() {}

    /** A tetrahedron of green metal, which only the sky can light, with no normals and no indices. */
    public static String greenMetalGltf() {
        float[][] points = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        ByteBuffer data = ByteBuffer.allocate(144).order(ByteOrder.LITTLE_ENDIAN);
        for (int corner : new int[] {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3}) {
            data.putFloat(points[corner][0]).putFloat(points[corner][1]).putFloat(points[corner][2]);
        }
        return """
                {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0, 1]}],
                 "nodes": [{"mesh": 0}, {"name": "far and empty", "translation": [50, 0, 0]}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
                 "materials": [{"pbrMetallicRoughness": {"baseColorFactor": [0, 0.9, 0, 1], "metallicFactor": 1}}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 12, "type": "VEC3"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 144}],
                 "buffers": [{"byteLength": 144, "uri": "data:application/octet-stream;base64,%s"}]}
                """
                .formatted(Base64.getEncoder().encodeToString(data.array()));
    }
}
