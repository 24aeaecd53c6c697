package org.vbdjme.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.scene.Models.assertNear;
import static org.vbdjme.scene.Models.floats;
import static org.vbdjme.scene.Models.geometries;
import static org.vbdjme.scene.Models.positions;
import static org.vbdjme.scene.Models.rig;
import static org.vbdjme.scene.Models.vector;

import com.jme3.anim.AnimComposer;
import com.jme3.anim.MorphControl;
import com.jme3.anim.SkinningControl;
import com.jme3.anim.util.AnimMigrationUtils;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Limits;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.mesh.MorphTarget;
import com.jme3.scene.shape.Quad;
import com.jme3.system.NullRenderer;
import com.jme3.util.BufferUtils;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.scene.Models.Rig;
import org.vbdjme.testing.SharedFiles;

class AnimatedModelTest {
    private final RenderManager renderManager = new RenderManager(new NullRenderer() {
        @Override
        public EnumMap<Limits, Integer> getLimits() {
            return new EnumMap<>(Map.of(Limits.VertexAttributes, 16));
        }
    });

    private static Node jaime() {
        return (Node) SharedFiles.assets().loadModel("Models/Jaime/Jaime.j3o");
    }

    /** Runs one frame of the model's controls. */
    private void draw(Spatial model) {
        model.updateLogicalState(0.2f);
        model.updateGeometricState();
        model.depthFirstTraversal(spatial -> spatial.runControlRender(renderManager, null));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @SuppressWarnings("deprecation")
    void takesThePoseThatSoftwareSkinningDrawsAndHoldsIt(boolean migrated) {
        Node model = jaime();
        if (migrated) {
            AnimMigrationUtils.migrate(model);
            model.getControl(SkinningControl.class).setHardwareSkinningPreferred(false);
            model.getControl(AnimComposer.class).setCurrentAction("Wave");
        } else {
            model.getControl(com.jme3.animation.SkeletonControl.class).setHardwareSkinningPreferred(false);
            model.getControl(com.jme3.animation.AnimControl.class)
                    .createChannel()
                    .setAnim("Wave");
        }
        draw(model);
        draw(model);
        Geometry skin = geometries(model).get(0);
        Mesh original = skin.getMesh();
        float[] posed = positions(skin);
        assertFalse(Arrays.equals(floats(original, Type.BindPosePosition), posed));

        Rig rig = rig(model).show(p -> p);
        draw(model);
        assertArrayEquals(posed, positions(skin), 1e-4f);
        assertFalse(skin.getMesh().isAnimated());
        assertNull(skin.getMesh().getBuffer(Type.BindPosePosition));

        rig.model().restore();
        draw(model);
        assertSame(original, skin.getMesh());
        assertFalse(Arrays.equals(posed, positions(skin)));
    }

    @Test
    void hardwareSkinningIsCancelledAndLaterResumes() {
        Node model = jaime();
        AnimMigrationUtils.migrate(model);
        Geometry skin = geometries(model).get(0);
        Rig rig = rig(model).squash();
        draw(model);
        assertTrue(model.getControl(SkinningControl.class).isHardwareSkinningUsed());
        assertNull(jointCountInShader(skin));

        rig.model().restore();
        draw(model);
        assertNotNull(jointCountInShader(skin));
        assertNotNull(skin.getMesh().getBuffer(Type.HWBoneIndex).getData());
    }

    private static Object jointCountInShader(Geometry geometry) {
        Object count = null;
        for (MatParamOverride override : geometry.getWorldMatParamOverrides()) {
            if (override.isEnabled() && override.getName().equals("NumberOfBones")) {
                count = override.getValue();
            }
        }
        return count;
    }

    @Test
    void withoutAControlTakesTheBindPose() {
        Geometry skin = geometries(jaime()).get(0);
        skin.removeFromParent();
        skin.setLocalScale(1);
        skin.getMesh().getFloatBuffer(Type.Position).put(0, 99);
        assertArrayEquals(
                floats(skin.getMesh(), Type.BindPosePosition),
                rig(skin).model().surface().positions(),
                0);
    }

    @Test
    void bakesMorphsOnce() {
        Mesh quad = new Quad(1, 1);
        MorphTarget bulge = new MorphTarget("bulge");
        bulge.setBuffer(Type.Position, BufferUtils.createFloatBuffer(0f, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0));
        quad.addMorphTarget(bulge);
        Geometry face = new Geometry("face", quad);
        face.setMaterial(new Material(new DesktopAssetManager(true), "Common/MatDefs/Light/Lighting.j3md"));
        face.addControl(new MorphControl());
        face.setMorphState(new float[] {0.25f});
        draw(face);

        Rig rig = rig(face).show(p -> p);
        face.setMorphState("bulge", 1);
        draw(face);
        assertNear(new Vector3f(0, 0, 0.5f), vector(face.getMesh(), Type.Position, 0), 1e-5f);
        assertArrayEquals(new float[12], floats(face.getMesh(), Type.MorphTarget0));

        rig.model().restore();
        draw(face);
        assertEquals(2, floats(face.getMesh(), Type.MorphTarget0)[2]);
    }
}
