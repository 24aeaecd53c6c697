package org.vbdjme.game;

import com.jme3.asset.AssetManager;
import com.jme3.light.AmbientLight;
import com.jme3.material.MatParam;
import com.jme3.material.MatParamTexture;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;

/** Makes a loaded model look right under the game's lights. */
final class ModelMaterials {
    private ModelMaterials() {}

    /** Keeps the part's own material, or gives it one if it came with none: jelly if it is soft. */
    static void dress(AssetManager assets, Geometry part, boolean soft) {
        Material material = part.getMaterial();
        boolean painted = part.getMesh().getBuffer(VertexBuffer.Type.Color) != null;
        if (material == null || (!painted && isPlaceholder(material))) {
            Material given = assets.loadMaterial(soft ? "Materials/Jelly.j3m" : "Materials/Prop.j3m");
            // An open model shows its inside.
            given.getAdditionalRenderState().setFaceCullMode(RenderState.FaceCullMode.Off);
            part.setMaterial(given);
        } else if (isPhong(material) && material.getParamValue("Diffuse") instanceof ColorRGBA diffuse) {
            material.setColor("Ambient", diffuse.clone());
        }
    }

    /** Phong materials cannot see the sky's probe. They get a light of their own, since it would dim PBR ones. */
    static void light(Geometry part) {
        if (isPhong(part.getMaterial())) {
            part.addLight(new AmbientLight(new ColorRGBA(0.45f, 0.47f, 0.52f, 1)));
        }
    }

    private static boolean isPhong(Material material) {
        return material.getMaterialDef().getMaterialParam("Ambient") != null;
    }

    /** Where a file has no material, jME's loaders make one with no name, texture or colour. */
    private static boolean isPlaceholder(Material material) {
        return material.getName() == null && material.getParams().stream().noneMatch(ModelMaterials::isPaint);
    }

    private static boolean isPaint(MatParam param) {
        return param instanceof MatParamTexture
                || (param.getValue() instanceof ColorRGBA colour
                        && !colour.equals(ColorRGBA.White)
                        && !colour.equals(ColorRGBA.Black));
    }
}
