package org.vbdjme.scene;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.RestBody;
import org.vbdjme.mesh.RestShape;
import org.vbdjme.sim.Sketch;

/** The lines and dots that show a {@link Sketch}. A mesh lasts as long as what it shows, so a level is sent once. */
public final class DebugScene {
    /** In pixels. */
    private static final float DOT = 6;
    /** The opacity of a solid's inner edges, which would otherwise hide its shape. */
    private static final float FAINT = 0.15f;

    /** The root, which has no parent. */
    public final Node root = new Node("vbd debug");

    private final AssetManager assets;
    private final Node colliders = new Node("colliders");
    private final Node bodies = new Node("bodies");
    private final Material awake, awakeInside, asleep, asleepInside, pin, collider;
    private final Geometry contacts, normals;
    private IdentityHashMap<Object, Geometry> props = new IdentityHashMap<>();
    private IdentityHashMap<Object, Figure> figures = new IdentityHashMap<>();

    /** Makes an empty one. */
    public DebugScene(AssetManager assets) {
        this.assets = assets;
        awake = paint(0, 0.6f, 0, 1);
        awakeInside = paint(0, 0.6f, 0, FAINT);
        asleep = paint(0, 0.1f, 1, 1);
        asleepInside = paint(0, 0.1f, 1, FAINT);
        pin = paint(1, 0, 1, 1);
        collider = paint(1, 0.3f, 0, 1);
        contacts = geometry("contacts", Mesh.Mode.Points, paint(1, 0, 0, 1));
        normals = geometry("normals", Mesh.Mode.Lines, contacts.getMaterial());
        List.of(colliders, bodies, contacts, normals).forEach(root::attachChild);
    }

    /** Shows the bodies and colliders of a sketch, and no others. */
    @SuppressWarnings("ReferenceEquality") // A rest shape is replaced when it changes.
    public void show(Sketch sketch) {
        IdentityHashMap<Object, Geometry> oldProps = props;
        props = new IdentityHashMap<>();
        for (Sketch.Prop prop : sketch.props()) {
            Geometry outline = oldProps.containsKey(prop.identity()) ? oldProps.remove(prop.identity()) : outline(prop);
            outline.setLocalTransform(prop.pose());
            outline.setMaterial(!prop.solved() ? collider : prop.asleep() ? asleep : awake);
            props.put(prop.identity(), outline);
        }
        oldProps.values().forEach(Spatial::removeFromParent);

        IdentityHashMap<Object, Figure> oldFigures = figures;
        figures = new IdentityHashMap<>();
        for (Sketch.Figure next : sketch.figures()) {
            Figure old = oldFigures.remove(next.identity()), figure = old == null ? new Figure() : old;
            if (figure.rest != next.rest()) {
                figure.lay(next.rest());
            }
            figure.show(next);
            figures.put(next.identity(), figure);
        }
        oldFigures.values().forEach(figure -> figure.node.removeFromParent());
    }

    /** Shows a dot and a line for each contact, given the world points at the two ends of each line. */
    public void showContacts(List<Vector3f> ends) {
        float[] dots = new float[3 * ends.size() / 2], lines = new float[3 * ends.size()];
        for (int i = 0; i < ends.size(); i++) {
            Vectors.set(dots, i / 2, ends.get(i - i % 2));
            Vectors.set(lines, i, ends.get(i));
        }
        setPoints(contacts, dots);
        setPoints(normals, lines);
    }

    private final class Figure {
        final Node node = new Node("body");
        final Geometry inside = geometry("inner edges", Mesh.Mode.Lines, awakeInside);
        final Geometry outside = geometry("edges", Mesh.Mode.Lines, awake);
        final Geometry pins = geometry("pins", Mesh.Mode.Points, pin);

        @Nullable
        RestShape rest;

        Figure() {
            List.of(inside, outside, pins).forEach(node::attachChild);
            bodies.attachChild(node);
        }

        void lay(RestShape next) {
            rest = next;
            setEnds(outside, Wireframes.outerEdges(next));
            if (next instanceof RestBody) {
                setEnds(inside, Wireframes.edges(next));
            }
        }

        void show(Sketch.Figure figure) {
            node.setLocalTranslation(figure.origin());
            outside.setMaterial(figure.asleep() ? asleep : awake);
            setPoints(outside, figure.positions());
            if (rest instanceof RestBody) {
                inside.setMaterial(figure.asleep() ? asleepInside : awakeInside);
                setPoints(inside, figure.positions());
            }
            float[] held = new float[3 * figure.held().length];
            for (int i = 0; i < figure.held().length; i++) {
                System.arraycopy(figure.positions(), 3 * figure.held()[i], held, 3 * i, 3);
            }
            setPoints(pins, held);
        }
    }

    private Geometry outline(Sketch.Prop prop) {
        Wireframes.Lines lines = Wireframes.of(prop.shape());
        Geometry outline = geometry("collider", lines.ends().length > 0 ? Mesh.Mode.Lines : Mesh.Mode.Points, collider);
        if (lines.ends().length > 0) {
            setEnds(outline, lines.ends());
        }
        setPoints(outline, lines.points());
        colliders.attachChild(outline);
        return outline;
    }

    private Material paint(float red, float green, float blue, float alpha) {
        Material material = new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md");
        material.setColor("Color", new ColorRGBA(red, green, blue, alpha));
        material.setFloat("PointSize", DOT);
        material.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
        material.getAdditionalRenderState().setDepthTest(false);
        return material;
    }

    private static Geometry geometry(String name, Mesh.Mode mode, Material material) {
        Mesh mesh = new Mesh();
        mesh.setMode(mode);
        Geometry geometry = new Geometry(name, mesh);
        geometry.setMaterial(material);
        geometry.setCullHint(Spatial.CullHint.Always);
        return geometry;
    }

    private static void setEnds(Geometry geometry, int[] ends) {
        geometry.getMesh().setBuffer(VertexBuffer.Type.Index, 2, ends);
    }

    private static void setPoints(Geometry geometry, float[] points) {
        geometry.setCullHint(points.length == 0 ? Spatial.CullHint.Always : Spatial.CullHint.Inherit);
        if (points.length > 0) {
            FloatBuffer old = geometry.getMesh().getFloatBuffer(VertexBuffer.Type.Position);
            FloatBuffer buffer =
                    old == null || old.capacity() < points.length ? BufferUtils.createFloatBuffer(points.length) : old;
            geometry.getMesh()
                    .setBuffer(
                            VertexBuffer.Type.Position,
                            3,
                            buffer.clear().put(points).flip());
            geometry.updateModelBound();
        }
    }
}
