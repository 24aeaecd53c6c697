<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<savable format_version="3" jme-class="com.jme3.scene.Node" jme-name="model" jme-savable_versions="0, 0">
    <world_bound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0" jme-xExtent="0.25" jme-yExtent="0.25" jme-zExtent="0.25"/>
    <lights jme-class="com.jme3.light.LightList" jme-savable_versions="0">
        <lights jme-size="0"/>
    </lights>
    <overrides jme-size="0"/>
    <controlsList jme-size="0"/>
    <children jme-size="3">
        <savable_0 jme-class="com.jme3.scene.Node" jme-name="hook" jme-savable_versions="0, 0">
            <world_bound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0"/>
            <lights jme-class="com.jme3.light.LightList" jme-savable_versions="0">
                <lights jme-size="0"/>
            </lights>
            <overrides jme-size="0"/>
            <controlsList jme-size="0"/>
            <children jme-size="0"/>
        </savable_0>
        <savable_1 jme-class="com.jme3.scene.Geometry" jme-name="cube" jme-reference_ID="com.jme3.scene.Geometry@453523494" jme-savable_versions="1, 0">
            <world_bound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0" jme-xExtent="0.25" jme-yExtent="0.25" jme-zExtent="0.25"/>
            <lights jme-class="com.jme3.light.LightList" jme-savable_versions="0">
                <lights jme-size="0"/>
            </lights>
            <overrides jme-size="0"/>
            <controlsList jme-size="1">
                <savable_0 jme-class="org.vbdjme.VbdColliderControl" jme-collisionGroups="1" jme-collisionMask="-1" jme-friction="0.6" jme-savable_versions="0, 0, 0" jme-shape="SPHERE" jme-vbdFormat="1">
                    <spatial jme-ref="com.jme3.scene.Geometry@453523494"/>
                </savable_0>
            </controlsList>
            <mesh jme-class="com.jme3.scene.shape.Box" jme-elementCount="12" jme-instanceCount="1" jme-savable_versions="0, 0, 0" jme-vertCount="24" jme-xExtent="0.25" jme-yExtent="0.25" jme-zExtent="0.25">
                <modelBound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0" jme-xExtent="0.25" jme-yExtent="0.25" jme-zExtent="0.25"/>
                <buffers>
                    <MapEntry jme-key="0">
                        <Savable jme-buffer_type="Position" jme-class="com.jme3.scene.VertexBuffer" jme-components="3" jme-savable_versions="0" jme-usage="Static">
                            <dataFloat jme-data="-0.25 -0.25 -0.25 0.25 -0.25 -0.25 0.25 0.25 -0.25 -0.25 0.25 -0.25 0.25 -0.25 -0.25 0.25 -0.25 0.25 0.25 0.25 0.25 0.25 0.25 -0.25 0.25 -0.25 0.25 -0.25 -0.25 0.25 -0.25 0.25 0.25 0.25 0.25 0.25 -0.25 -0.25 0.25 -0.25 -0.25 -0.25 -0.25 0.25 -0.25 -0.25 0.25 0.25 0.25 0.25 -0.25 0.25 0.25 0.25 -0.25 0.25 0.25 -0.25 0.25 -0.25 -0.25 -0.25 -0.25 -0.25 -0.25 0.25 0.25 -0.25 0.25 0.25 -0.25 -0.25" jme-size="72"/>
                        </Savable>
                    </MapEntry>
                    <MapEntry jme-key="2">
                        <Savable jme-buffer_type="Normal" jme-class="com.jme3.scene.VertexBuffer" jme-components="3" jme-savable_versions="0" jme-usage="Static">
                            <dataFloat jme-data="0.0 0.0 -1.0 0.0 0.0 -1.0 0.0 0.0 -1.0 0.0 0.0 -1.0 1.0 0.0 0.0 1.0 0.0 0.0 1.0 0.0 0.0 1.0 0.0 0.0 0.0 0.0 1.0 0.0 0.0 1.0 0.0 0.0 1.0 0.0 0.0 1.0 -1.0 0.0 0.0 -1.0 0.0 0.0 -1.0 0.0 0.0 -1.0 0.0 0.0 0.0 1.0 0.0 0.0 1.0 0.0 0.0 1.0 0.0 0.0 1.0 0.0 0.0 -1.0 0.0 0.0 -1.0 0.0 0.0 -1.0 0.0 0.0 -1.0 0.0" jme-size="72"/>
                        </Savable>
                    </MapEntry>
                    <MapEntry jme-key="3">
                        <Savable jme-buffer_type="TexCoord" jme-class="com.jme3.scene.VertexBuffer" jme-components="2" jme-savable_versions="0" jme-usage="Static">
                            <dataFloat jme-data="1.0 0.0 0.0 0.0 0.0 1.0 1.0 1.0 1.0 0.0 0.0 0.0 0.0 1.0 1.0 1.0 1.0 0.0 0.0 0.0 0.0 1.0 1.0 1.0 1.0 0.0 0.0 0.0 0.0 1.0 1.0 1.0 1.0 0.0 0.0 0.0 0.0 1.0 1.0 1.0 1.0 0.0 0.0 0.0 0.0 1.0 1.0 1.0" jme-size="48"/>
                        </Savable>
                    </MapEntry>
                    <MapEntry jme-key="9">
                        <Savable jme-buffer_type="Index" jme-class="com.jme3.scene.VertexBuffer" jme-components="3" jme-format="UnsignedShort" jme-savable_versions="0" jme-usage="Static">
                            <dataUnsignedShort jme-data="2 1 0 3 2 0 6 5 4 7 6 4 10 9 8 11 10 8 14 13 12 15 14 12 18 17 16 19 18 16 22 21 20 23 22 20" jme-size="36"/>
                        </Savable>
                    </MapEntry>
                </buffers>
            </mesh>
        </savable_1>
        <savable_2 jme-class="com.jme3.scene.Node" jme-name="limb" jme-reference_ID="com.jme3.scene.Node@1259769769" jme-savable_versions="0, 0">
            <world_bound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0"/>
            <lights jme-class="com.jme3.light.LightList" jme-savable_versions="0">
                <lights jme-size="0"/>
            </lights>
            <overrides jme-size="0"/>
            <controlsList jme-size="1">
                <savable_0 jme-class="org.vbdjme.VbdCapsuleControl" jme-collisionGroups="1" jme-collisionMask="-1" jme-friction="0.2" jme-radius="0.4" jme-savable_versions="0, 0, 0" jme-vbdFormat="1">
                    <spatial jme-ref="com.jme3.scene.Node@1259769769"/>
                    <start jme-class="com.jme3.math.Vector3f" jme-savable_versions="0"/>
                    <end jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-y="1.0"/>
                </savable_0>
            </controlsList>
            <children jme-size="0"/>
        </savable_2>
    </children>
</savable>
