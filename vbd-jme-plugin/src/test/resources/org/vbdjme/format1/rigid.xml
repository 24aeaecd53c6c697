<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<savable format_version="3" jme-class="com.jme3.scene.Node" jme-name="model" jme-savable_versions="0, 0">
    <world_bound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0" jme-xExtent="0.34225523" jme-yExtent="0.25" jme-zExtent="0.34225523"/>
    <lights jme-class="com.jme3.light.LightList" jme-savable_versions="0">
        <lights jme-size="0"/>
    </lights>
    <overrides jme-size="0"/>
    <controlsList jme-size="0"/>
    <children jme-size="2">
        <savable_0 jme-class="com.jme3.scene.Node" jme-name="hook" jme-savable_versions="0, 0">
            <world_bound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0"/>
            <lights jme-class="com.jme3.light.LightList" jme-savable_versions="0">
                <lights jme-size="0"/>
            </lights>
            <overrides jme-size="0"/>
            <controlsList jme-size="0"/>
            <children jme-size="0"/>
        </savable_0>
        <savable_1 jme-class="com.jme3.scene.Geometry" jme-name="cube" jme-reference_ID="com.jme3.scene.Geometry@811760110" jme-savable_versions="1, 0">
            <world_bound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0" jme-xExtent="0.34225523" jme-yExtent="0.25" jme-zExtent="0.34225523">
                <center jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="2.7939677E-9" jme-y="-3.7252903E-9" jme-z="-1.8626451E-9"/>
            </world_bound>
            <transform jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="-0.8680962" jme-x="-1.31684015E-8" jme-y="-0.49639603" jme-z="7.622408E-9"/>
                <translation jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="2.7939677E-9" jme-y="-3.7252903E-9" jme-z="-1.8626451E-9"/>
            </transform>
            <lights jme-class="com.jme3.light.LightList" jme-savable_versions="0">
                <lights jme-size="0"/>
            </lights>
            <overrides jme-size="0"/>
            <controlsList jme-size="1">
                <savable_0 jme-class="org.vbdjme.VbdRigidBodyControl" jme-collisionGroups="1" jme-collisionMask="-1" jme-damping="0.0" jme-density="1000.0" jme-friction="0.6" jme-mass="2.0" jme-restitution="0.0" jme-savable_versions="0, 0, 0, 0" jme-shape="AUTO" jme-vbdFormat="1">
                    <spatial jme-ref="com.jme3.scene.Geometry@811760110"/>
                    <force jme-class="com.jme3.math.Vector3f" jme-savable_versions="0"/>
                    <velocity jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="3.7252903E-7" jme-y="-5.3395564E-7" jme-z="-1.2665987E-6"/>
                    <angularVelocity jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="1.8209123E-6" jme-y="9.987558" jme-z="-2.2635384E-5"/>
                    <torque jme-class="com.jme3.math.Vector3f" jme-savable_versions="0"/>
                    <joints jme-size="1">
                        <savable_0 jme-anchorLevelsUp="1" jme-anchorName="hook" jme-breakingForce="Infinity" jme-breakingTorque="Infinity" jme-class="org.vbdjme.VbdJoint" jme-coordinate="7.3220696" jme-damping="0.0" jme-kind="HINGE" jme-lowerLimit="0.0" jme-motorForce="0.0" jme-motorSpeed="0.0" jme-restCoordinate="0.0" jme-role="GAME" jme-savable_versions="0" jme-stiffness="0.0" jme-upperLimit="12.0">
                            <frame jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                                <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="0.0" jme-x="0.70710677" jme-y="0.70710677"/>
                            </frame>
                            <carried jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                                <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="-0.351005" jme-x="-0.6138367" jme-y="-0.6138367" jme-z="-0.351005"/>
                                <translation jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="-3.0223501E-9" jme-y="3.72529E-9" jme-z="-1.4632504E-9"/>
                            </carried>
                            <anchorChildren jme-data="0" jme-size="1"/>
                            <grip jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                                <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="0.0" jme-x="0.70710677" jme-y="0.70710677"/>
                            </grip>
                        </savable_0>
                    </joints>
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
    </children>
</savable>
