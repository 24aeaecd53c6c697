<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<savable format_version="3" jme-class="com.jme3.scene.Node" jme-name="model" jme-savable_versions="0, 0">
    <world_bound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0" jme-xExtent="0.2776932" jme-yExtent="0.1050079" jme-zExtent="0.03000007">
        <center jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="0.26381022" jme-y="-0.09061128" jme-z="1.8626451E-9"/>
    </world_bound>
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
        <savable_1 jme-class="com.jme3.scene.Node" jme-name="chain" jme-reference_ID="com.jme3.scene.Node@1225197672" jme-savable_versions="0, 0">
            <world_bound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0" jme-xExtent="0.2776932" jme-yExtent="0.1050079" jme-zExtent="0.03000007">
                <center jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="0.26381022" jme-y="-0.09061128" jme-z="1.8626451E-9"/>
            </world_bound>
            <lights jme-class="com.jme3.light.LightList" jme-savable_versions="0">
                <lights jme-size="0"/>
            </lights>
            <overrides jme-size="0"/>
            <controlsList jme-size="1">
                <savable_0 jme-class="org.vbdjme.VbdChainControl" jme-collisionGroups="1" jme-collisionMask="-1" jme-damping="0.0" jme-friction="0.6" jme-hung="true" jme-linkMass="1.0" jme-linkShape="AUTO" jme-savable_versions="0, 0, 0" jme-vbdFormat="1">
                    <spatial jme-ref="com.jme3.scene.Node@1225197672"/>
                    <links jme-size="3">
                        <savable_0 jme-class="org.vbdjme.VbdRigidBodyControl" jme-collisionGroups="1" jme-collisionMask="-1" jme-damping="0.0" jme-density="1000.0" jme-friction="0.6" jme-mass="1.0" jme-restitution="0.0" jme-savable_versions="0, 0, 0, 0" jme-shape="AUTO" jme-vbdFormat="1">
                            <force jme-class="com.jme3.math.Vector3f" jme-savable_versions="0"/>
                            <velocity jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="-0.37144297" jme-y="-0.38495356" jme-z="-2.5634836E-7"/>
                            <angularVelocity jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="2.2046574E-6" jme-y="9.508027E-6" jme-z="-5.349397"/>
                            <torque jme-class="com.jme3.math.Vector3f" jme-savable_versions="0"/>
                            <joints jme-size="1">
                                <savable_0 jme-anchorLevelsUp="2" jme-anchorName="hook" jme-breakingForce="10000.0" jme-breakingTorque="Infinity" jme-class="org.vbdjme.VbdJoint" jme-coordinate="0.7672372" jme-damping="0.0" jme-kind="BALL" jme-lowerLimit="-Infinity" jme-motorForce="0.0" jme-motorSpeed="0.0" jme-restCoordinate="0.0" jme-role="CHAIN_START" jme-savable_versions="0" jme-stiffness="0.0" jme-upperLimit="Infinity">
                                    <frame jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                                        <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="0.0" jme-x="1.0"/>
                                        <translation jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="-0.1"/>
                                    </frame>
                                    <carried jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                                        <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="4.4955463E-8" jme-x="0.92731637" jme-y="0.3742785" jme-z="2.1253181E-9"/>
                                        <translation jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="-0.1" jme-y="7.4505806E-9" jme-z="-1.4310351E-9"/>
                                    </carried>
                                    <anchorChildren jme-data="0" jme-size="1"/>
                                    <grip jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                                        <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="0.0" jme-x="1.0"/>
                                    </grip>
                                </savable_0>
                            </joints>
                        </savable_0>
                        <savable_1 jme-class="org.vbdjme.VbdRigidBodyControl" jme-collisionGroups="1" jme-collisionMask="-1" jme-damping="0.0" jme-density="1000.0" jme-friction="0.6" jme-mass="1.0" jme-restitution="0.0" jme-savable_versions="0, 0, 0, 0" jme-shape="AUTO" jme-vbdFormat="1">
                            <force jme-class="com.jme3.math.Vector3f" jme-savable_versions="0"/>
                            <velocity jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="-0.8608056" jme-y="-1.4023929" jme-z="4.3799207E-7"/>
                            <angularVelocity jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="2.0884865E-4" jme-y="-4.916576E-5" jme-z="-6.433819"/>
                            <torque jme-class="com.jme3.math.Vector3f" jme-savable_versions="0"/>
                            <joints jme-size="1">
                                <savable_0 jme-anchorLevelsUp="1" jme-anchorName="link 0" jme-breakingForce="Infinity" jme-breakingTorque="Infinity" jme-class="org.vbdjme.VbdJoint" jme-coordinate="0.58190393" jme-damping="0.0" jme-kind="BALL" jme-lowerLimit="-Infinity" jme-motorForce="0.0" jme-motorSpeed="0.0" jme-restCoordinate="0.0" jme-role="CHAIN_LINK" jme-savable_versions="0" jme-stiffness="0.0" jme-upperLimit="Infinity">
                                    <frame jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                                        <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="0.0" jme-x="1.0"/>
                                        <translation jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="-0.10000001"/>
                                    </frame>
                                    <carried jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                                        <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="1.4081334E-6" jme-x="0.9579712" jme-y="-0.28686434" jme-z="3.6877483E-7"/>
                                        <translation jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="-0.100000024" jme-y="3.7252286E-9" jme-z="4.468966E-9"/>
                                    </carried>
                                    <anchorChildren jme-data="0" jme-size="1"/>
                                    <grip jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                                        <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="0.0" jme-x="1.0"/>
                                        <translation jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="0.1"/>
                                    </grip>
                                </savable_0>
                            </joints>
                        </savable_1>
                        <savable_2 jme-class="org.vbdjme.VbdRigidBodyControl" jme-collisionGroups="1" jme-collisionMask="-1" jme-damping="0.0" jme-density="1000.0" jme-friction="0.6" jme-mass="1.0" jme-restitution="0.0" jme-savable_versions="0, 0, 0, 0" jme-shape="AUTO" jme-vbdFormat="1">
                            <force jme-class="com.jme3.math.Vector3f" jme-savable_versions="0"/>
                            <velocity jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="-0.9919843" jme-y="-1.8716488" jme-z="-1.478277E-7"/>
                            <angularVelocity jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="-1.399271E-5" jme-y="-4.7331882E-6" jme-z="1.6376593"/>
                            <torque jme-class="com.jme3.math.Vector3f" jme-savable_versions="0"/>
                            <joints jme-size="1">
                                <savable_0 jme-anchorLevelsUp="1" jme-anchorName="link 1" jme-breakingForce="Infinity" jme-breakingTorque="Infinity" jme-class="org.vbdjme.VbdJoint" jme-coordinate="0.2662543" jme-damping="0.0" jme-kind="BALL" jme-lowerLimit="-Infinity" jme-motorForce="0.0" jme-motorSpeed="0.0" jme-restCoordinate="0.0" jme-role="CHAIN_LINK" jme-savable_versions="0" jme-stiffness="0.0" jme-upperLimit="Infinity">
                                    <frame jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                                        <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="0.0" jme-x="1.0"/>
                                        <translation jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="-0.099999994"/>
                                    </frame>
                                    <carried jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                                        <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="-1.5661404E-6" jme-x="0.9911518" jme-y="-0.1327343" jme-z="2.6075486E-7"/>
                                        <translation jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="-0.09999999" jme-y="-1.024455E-8" jme-z="5.4070037E-9"/>
                                    </carried>
                                    <anchorChildren jme-data="1" jme-size="1"/>
                                    <grip jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                                        <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="0.0" jme-x="1.0"/>
                                        <translation jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="0.099999994"/>
                                    </grip>
                                </savable_0>
                            </joints>
                        </savable_2>
                    </links>
                    <children jme-data="0 1 2" jme-size="3"/>
                    <joints jme-size="0"/>
                </savable_0>
            </controlsList>
            <children jme-size="3">
                <savable_0 jme-class="com.jme3.scene.Geometry" jme-name="link 0" jme-savable_versions="1, 0">
                    <world_bound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0" jme-xExtent="0.0858661" jme-yExtent="0.08381154" jme-zExtent="0.030000005">
                        <center jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="0.071983114" jme-y="-0.06941491" jme-z="-2.3283064E-9"/>
                    </world_bound>
                    <transform jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                        <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="0.92731637" jme-x="4.4955463E-8" jme-y="2.1253181E-9" jme-z="-0.3742785"/>
                        <translation jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="0.071983114" jme-y="-0.06941491" jme-z="-2.3283064E-9"/>
                    </transform>
                    <lights jme-class="com.jme3.light.LightList" jme-savable_versions="0">
                        <lights jme-size="0"/>
                    </lights>
                    <overrides jme-size="0"/>
                    <controlsList jme-size="0"/>
                    <mesh jme-class="com.jme3.scene.shape.Box" jme-elementCount="12" jme-instanceCount="1" jme-reference_ID="com.jme3.scene.shape.Box@1848415041" jme-savable_versions="0, 0, 0" jme-vertCount="24" jme-xExtent="0.1" jme-yExtent="0.02" jme-zExtent="0.03">
                        <modelBound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0" jme-xExtent="0.1" jme-yExtent="0.02" jme-zExtent="0.03"/>
                        <buffers>
                            <MapEntry jme-key="0">
                                <Savable jme-buffer_type="Position" jme-class="com.jme3.scene.VertexBuffer" jme-components="3" jme-savable_versions="0" jme-usage="Static">
                                    <dataFloat jme-data="-0.1 -0.02 -0.03 0.1 -0.02 -0.03 0.1 0.02 -0.03 -0.1 0.02 -0.03 0.1 -0.02 -0.03 0.1 -0.02 0.03 0.1 0.02 0.03 0.1 0.02 -0.03 0.1 -0.02 0.03 -0.1 -0.02 0.03 -0.1 0.02 0.03 0.1 0.02 0.03 -0.1 -0.02 0.03 -0.1 -0.02 -0.03 -0.1 0.02 -0.03 -0.1 0.02 0.03 0.1 0.02 -0.03 0.1 0.02 0.03 -0.1 0.02 0.03 -0.1 0.02 -0.03 -0.1 -0.02 -0.03 -0.1 -0.02 0.03 0.1 -0.02 0.03 0.1 -0.02 -0.03" jme-size="72"/>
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
                </savable_0>
                <savable_1 jme-class="com.jme3.scene.Geometry" jme-name="link 1" jme-savable_versions="1, 0">
                    <world_bound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0" jme-xExtent="0.101973" jme-yExtent="0.038084984" jme-zExtent="0.03000007">
                        <center jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="0.24225375" jme-y="-0.15725723" jme-z="9.313226E-10"/>
                    </world_bound>
                    <transform jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                        <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="0.99570954" jme-x="1.4874853E-6" jme-y="-1.9592325E-7" jme-z="-0.092534"/>
                        <translation jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="0.24225375" jme-y="-0.15725723" jme-z="9.313226E-10"/>
                    </transform>
                    <lights jme-class="com.jme3.light.LightList" jme-savable_versions="0">
                        <lights jme-size="0"/>
                    </lights>
                    <overrides jme-size="0"/>
                    <controlsList jme-size="0"/>
                    <mesh jme-ref="com.jme3.scene.shape.Box@1848415041"/>
                </savable_1>
                <savable_2 jme-class="com.jme3.scene.Geometry" jme-name="link 2" jme-savable_versions="1, 0">
                    <world_bound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0" jme-xExtent="0.10128942" jme-yExtent="0.028017849" jme-zExtent="0.030000007">
                        <center jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="0.44021398" jme-y="-0.16760133" jme-z="3.7252903E-9"/>
                    </world_bound>
                    <transform jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                        <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-w="0.99918157" jme-x="-8.697438E-8" jme-y="1.29273365E-8" jme-z="0.04044956"/>
                        <translation jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="0.44021398" jme-y="-0.16760133" jme-z="3.7252903E-9"/>
                    </transform>
                    <lights jme-class="com.jme3.light.LightList" jme-savable_versions="0">
                        <lights jme-size="0"/>
                    </lights>
                    <overrides jme-size="0"/>
                    <controlsList jme-size="0"/>
                    <mesh jme-ref="com.jme3.scene.shape.Box@1848415041"/>
                </savable_2>
            </children>
        </savable_1>
    </children>
</savable>
