package org.vbdjme.game;

import com.jme3.app.SimpleApplication;
import com.jme3.asset.AssetManager;
import com.jme3.environment.baker.IBLHybridEnvBakerLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.LightProbe;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.scene.shape.Sphere;
import com.jme3.shader.VarType;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.shadow.EdgeFilteringMode;
import com.jme3.texture.Image.Format;
import org.lwjgl.opengl.GL13;
import org.vbdjme.ColliderShape;
import org.vbdjme.VbdColliderControl;

/** What every level stands in: the sky, its light, the sun's shadows and an endless floor or sea at y = 0. */
public final class Backdrop {
    /** Haze hides the floor's edge long before this many metres. */
    private static final float FLOOR_SIZE = 440;

    private static final int PROBE_SIZE = 64;

    private Backdrop() {}

    /** Puts it all into an application, and returns the floor. */
    public static Spatial install(SimpleApplication game) {
        AssetManager assets = game.getAssetManager();
        Node root = game.getRootNode();

        Spatial sky = sky(assets);
        root.addLight(lightOf(sky, game));
        root.attachChild(sky);
        Spatial floor = floor(assets);
        root.attachChild(floor);

        DirectionalLight sun = new DirectionalLight(
                new Vector3f(0.45f, -0.78f, -0.43f).normalizeLocal(), new ColorRGBA(0.6f, 0.55f, 0.47f, 1));
        root.addLight(sun);
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(assets, 2048, 2);
        shadows.setLight(sun);
        shadows.setShadowIntensity(0.42f);
        shadows.setShadowZExtend(30);
        shadows.setEnabledStabilization(false);
        // Faces turned from the sun are dark already, and a shadow on them would have a ragged edge.
        shadows.setRenderBackFacesShadows(false);
        shadows.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
        game.getViewPort().addProcessor(shadows);

        // The window may not have got the multisampling that it asked for.
        if (GL13.glGetInteger(GL13.GL_SAMPLES) < 2) {
            FilterPostProcessor smoothing = new FilterPostProcessor(assets);
            FXAAFilter edges = new FXAAFilter();
            edges.setSubPixelShift(0);
            smoothing.addFilter(edges);
            game.getViewPort().addProcessor(smoothing);
        }
        return floor;
    }

    /** PBR materials get all their ambient light from a probe, and metals are black without one. */
    private static LightProbe lightOf(Spatial sky, SimpleApplication game) {
        // This baker sums the diffuse light in Java. The one that uses a shader gives none on Mesa's software driver.
        IBLHybridEnvBakerLight baker = new IBLHybridEnvBakerLight(
                game.getRenderManager(), game.getAssetManager(), Format.RGB16F, Format.Depth, PROBE_SIZE, PROBE_SIZE);
        sky.updateGeometricState();
        baker.bakeEnvironment(sky, new Vector3f(), 0.1f, 10, geometry -> true);
        baker.bakeSpecularIBL();
        baker.bakeSphericalHarmonicsCoefficients();
        LightProbe probe = new LightProbe();
        probe.setPrefilteredMap(baker.getSpecularIBL());
        probe.setNbMipMaps(baker.getSpecularIBL().getImage().getMipMapSizes().length);
        probe.setShCoeffs(baker.getSphericalHarmonicsCoefficients());
        probe.getArea().setRadius(FLOOR_SIZE);
        probe.setReady(true);
        baker.clean();
        return probe;
    }

    private static Spatial sky(AssetManager assets) {
        Geometry sky = new Geometry("sky", new Sphere(12, 12, 1, false, true));
        sky.setMaterial(new Material(assets, "MatDefs/Sky.j3md"));
        sky.setQueueBucket(Bucket.Sky);
        sky.setCullHint(Spatial.CullHint.Never);
        return sky;
    }

    /** Its first override of a material parameter says whether it is drawn as the sea. */
    static Spatial floor(AssetManager assets) {
        Geometry floor = new Geometry("floor", new CenterQuad(FLOOR_SIZE, FLOOR_SIZE));
        floor.setMaterial(new Material(assets, "MatDefs/Floor.j3md"));
        floor.addMatParamOverride(new MatParamOverride(VarType.Boolean, "Sea", false));
        floor.rotate(-FastMath.HALF_PI, 0, 0);
        floor.setShadowMode(ShadowMode.Receive);
        VbdColliderControl collider = new VbdColliderControl();
        collider.setShape(ColliderShape.PLANE);
        floor.addControl(collider);
        return floor;
    }
}
