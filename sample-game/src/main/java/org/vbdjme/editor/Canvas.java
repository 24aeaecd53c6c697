package org.vbdjme.editor;

import com.jme3.asset.AssetManager;
import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;

/** Flat shapes in pixels, drawn anew in every frame as one mesh. Later ones cover earlier ones. */
final class Canvas extends Geometry {
    private FloatBuffer points = BufferUtils.createFloatBuffer(3 * 1024);
    private FloatBuffer colours = BufferUtils.createFloatBuffer(4 * 1024);

    Canvas(AssetManager assets) {
        super("canvas", new Mesh(), new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md"));
        material.setBoolean("VertexColor", true);
        material.getAdditionalRenderState().setFaceCullMode(RenderState.FaceCullMode.Off);
        finish();
    }

    void begin() {
        points.clear();
        colours.clear();
    }

    void finish() {
        setCullHint(points.position() == 0 ? CullHint.Always : CullHint.Never);
        mesh.setBuffer(VertexBuffer.Type.Position, 3, points.flip());
        mesh.setBuffer(VertexBuffer.Type.Color, 4, colours.flip());
        mesh.updateCounts();
    }

    void triangle(Vector2f a, Vector2f b, Vector2f c, ColorRGBA colour) {
        points = BufferUtils.ensureLargeEnough(points, points.remaining() < 9 ? points.capacity() : 0);
        colours = BufferUtils.ensureLargeEnough(colours, colours.remaining() < 12 ? colours.capacity() : 0);
        for (Vector2f corner : new Vector2f[] {a, b, c}) {
            points.put(corner.x).put(corner.y).put(0);
            colours.put(colour.r).put(colour.g).put(colour.b).put(1);
        }
    }

    void line(Vector2f from, Vector2f to, float width, ColorRGBA colour) {
        Vector2f side =
                new Vector2f(from.y - to.y, to.x - from.x).normalizeLocal().multLocal(width / 2);
        triangle(from.add(side), from.subtract(side), to.add(side), colour);
        triangle(to.add(side), from.subtract(side), to.subtract(side), colour);
    }

    void square(Vector2f centre, float side, ColorRGBA colour) {
        line(new Vector2f(centre.x - side / 2, centre.y), new Vector2f(centre.x + side / 2, centre.y), side, colour);
    }

    /** Lemur's picks pass through. */
    @Override
    public int collideWith(Collidable other, CollisionResults results) {
        return 0;
    }
}
