package org.vbdjme.scene;

import com.jme3.scene.VertexBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.mesh.Sheet;
import org.vbdjme.mesh.ThinMesh;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.ThinBody;

/** Draws a model as cloth. A geometry that is refined or torn gets more vertices, after its own. */
public final class ClothDrawer implements Drawer {
    private final List<RestPart> given;
    private final Sheet sheet;
    private final boolean refined;
    private ThinMesh mesh;
    private Deformer deformer;

    /** Takes the sheet that was made from a model's surface, and its pattern while it is whole. */
    public ClothDrawer(DrawnModel model, Sheet sheet, Sheet.Pattern whole) {
        given = model.restParts();
        this.sheet = sheet;
        mesh = sheet.mesh();
        refined = whole.sources().count() > model.vertexCount();
        deformer = lay(whole);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A mesh is replaced when it changes.
    public DrawnFrame draw(Body body, float[] positions, @Nullable DrawnFrame spare) {
        if (body instanceof ThinBody cloth && cloth.mesh() != mesh) {
            mesh = cloth.mesh();
            deformer = lay(sheet.pattern(mesh));
        }
        return deformer.draw(body, positions, spare);
    }

    private Deformer lay(Sheet.Pattern pattern) {
        List<RestPart> rests = new ArrayList<>();
        PartDeformer[] parts = new PartDeformer[given.size()];
        for (int p = 0, first = 0; p < parts.length; first += given.get(p++).vertexCount()) {
            RestPart own = given.get(p);
            int low = first, high = first + own.vertexCount();
            int[] sources = pattern.sources().vertices();
            int[] vertices = IntStream.range(0, pattern.sources().count())
                    .filter(v -> sources[4 * v] >= low && sources[4 * v] < high)
                    .toArray();
            rests.add(vertices.length == own.vertexCount() ? own : relaid(own, first, vertices, pattern));
            float[] offsets = Embedding.of(vertices).sample(pattern.offsets(), 3);
            boolean offset = IntStream.range(0, offsets.length).anyMatch(i -> offsets[i] != 0);
            parts[p] = new PartDeformer(
                    rests.get(p), pattern.riding().select(vertices), 0, offset ? offsets : new float[0]);
        }
        Gradients flat = FlatGradients.of(mesh, refined);
        return new Deformer(rests, parts, flat != null ? flat : new ClothGradients(mesh, refined));
    }

    /** Returns a part with the given vertices of the pattern. Its own begin at {@code first} among the model's. */
    private static RestPart relaid(RestPart own, int first, int[] vertices, Sheet.Pattern pattern) {
        Embedding sources = pattern.sources().select(vertices);
        Arrays.setAll(sources.vertices(), place -> sources.vertices()[place] - first);
        int[] triangles = Arrays.stream(pattern.triangles())
                .map(v -> Arrays.binarySearch(vertices, v))
                .filter(v -> v >= 0)
                .toArray();
        // The surface had a mirrored geometry's triangles rewound.
        for (int t = 0; own.placement().isMirrored() && t < triangles.length; t += 3) {
            int second = triangles[t + 1];
            triangles[t + 1] = triangles[t + 2];
            triangles[t + 2] = second;
        }
        List<Attribute> attributes = own.attributes().stream()
                .map(attribute -> resample(attribute, sources))
                .toList();
        return new RestPart(attributes, triangles, own.placement(), new Relayout(sources, new float[0]));
    }

    private static Attribute resample(Attribute attribute, Embedding sources) {
        int stride = attribute.components();
        float[] values = sources.sample(attribute.values(), stride);
        if (attribute.type() != VertexBuffer.Type.Position) {
            // A direction keeps the length, and a tangent the handedness, of its nearest source.
            float[] nearest = Embedding.of(IntStream.range(0, sources.count())
                            .map(v -> sources.vertices()[4 * v])
                            .toArray())
                    .sample(attribute.values(), stride);
            for (int at = 0; at < values.length; at += stride) {
                Vectors.storeWithLength(values[at], values[at + 1], values[at + 2], nearest, nearest, at);
            }
            values = nearest;
        }
        return new Attribute(attribute.type(), stride, values);
    }
}
