<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<savable format_version="3" jme-class="com.jme3.scene.Node" jme-name="model" jme-savable_versions="0, 0">
    <world_bound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0" jme-xExtent="0.2878801" jme-yExtent="0.6149989" jme-zExtent="0.030000078">
        <center jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="0.27812132" jme-y="-0.61281043" jme-z="-8.620322E-6"/>
    </world_bound>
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
        <savable_1 jme-class="com.jme3.scene.Geometry" jme-name="rope" jme-reference_ID="com.jme3.scene.Geometry@1752203484" jme-savable_versions="1, 0">
            <world_bound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0" jme-xExtent="0.24238494" jme-yExtent="0.60704786" jme-zExtent="0.010135691">
                <center jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="0.23262617" jme-y="-0.6048594" jme-z="9.078439E-5"/>
            </world_bound>
            <lights jme-class="com.jme3.light.LightList" jme-savable_versions="0">
                <lights jme-size="0"/>
            </lights>
            <overrides jme-size="0"/>
            <controlsList jme-size="1">
                <savable_0 jme-bendStiffness="0.002" jme-class="org.vbdjme.VbdRopeControl" jme-collisionGroups="1" jme-collisionMask="-1" jme-damping="0.05" jme-drag="0.5" jme-endMass="0.0" jme-friction="0.6" jme-laidLength="1.0" jme-length="1.3" jme-linearDensity="0.25" jme-radius="0.01" jme-savable_versions="0, 0, 0, 0, 0, 0, 0" jme-segments="4" jme-span="1.0" jme-stateRecipe="954281183" jme-stretchStiffness="200000.0" jme-tearStrain="Infinity" jme-tornLength="1.3" jme-vbdFormat="1" jme-windingSpeed="2.0">
                    <spatial jme-ref="com.jme3.scene.Geometry@1752203484"/>
                    <force jme-class="com.jme3.math.Vector3f" jme-savable_versions="0"/>
                    <velocity jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="-3.3783817" jme-y="-0.9025911" jme-z="0.00924706"/>
                    <angularVelocity jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="-0.049685292" jme-y="0.1517055" jme-z="-3.2541463"/>
                    <stateScale jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="1.0" jme-y="1.0" jme-z="1.0"/>
                    <stateRest jme-data="0.0 0.0 0.0 1.0 0.0 0.0 0.25 -2.1036775E-4 -1.9121057E-4 0.5 -2.2732436E-4 -4.2491793E-5 0.75 -3.528E-5 1.2621151E-4" jme-size="15"/>
                    <statePositions jme-data="0.0 0.0 0.0 0.46594504 -1.2076845 -8.494084E-6 0.14678371 -0.5293217 1.2517323E-5 0.24398094 -0.75970984 1.1318691E-4 0.36038005 -0.9810148 2.2552458E-4 0.065638006 -0.29280013 -4.3955384E-5" jme-size="18"/>
                    <stateVelocities jme-data="0.0 0.0 0.0 -3.8137276 -0.8663339 -8.4062497E-4 -3.7753012 -1.0207329 0.021666955 -5.299387 -1.6533389 -0.008351263 -4.199996 -1.057815 0.010790833 -2.1691294 -0.4803834 0.02218049" jme-size="18"/>
                    <stateWorld jme-class="com.jme3.math.Transform" jme-savable_versions="0"/>
                    <tornOriginals jme-data="0 1 2 3 4 -1" jme-size="6"/>
                    <tornRest jme-data="-0.29999974 2.524411E-4 2.2945247E-4 1.0 0.0 0.0 0.25 -2.1036775E-4 -1.9121057E-4 0.5 -2.2732436E-4 -4.2491793E-5 0.75 -3.528E-5 1.2621151E-4 1.4901161E-7 -1.3096724E-10 -1.1641532E-10" jme-size="18"/>
                    <tornLoads jme-data="0.03750026 0.03125025 0.06250025 0.06250025 0.06250025 0.06875026" jme-size="6"/>
                    <tornTriangles jme-data="" jme-size="0"/>
                    <tornSpringEnds jme-data="0 5 5 2 2 3 3 4 4 1" jme-size="10"/>
                    <tornSprings jme-data="0.30000007 666666.5 0.25 800000.0 0.25 800000.0 0.25 800000.0 0.25 800000.0" jme-size="10"/>
                    <pins jme-size="2">
                        <savable_0 jme-anchorLevelsUp="1" jme-anchorName="hook" jme-class="org.vbdjme.Pin" jme-kind="TIE" jme-savable_versions="0" jme-stiffness="Infinity">
                            <vertices jme-data="0" jme-size="1"/>
                            <axis jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-y="1.0"/>
                            <centre jme-class="com.jme3.math.Vector3f" jme-savable_versions="0"/>
                            <maxDistances jme-data="Infinity" jme-size="1"/>
                            <backstops jme-data="Infinity" jme-size="1"/>
                            <anchorChildren jme-data="0" jme-size="1"/>
                        </savable_0>
                        <savable_1 jme-anchorLevelsUp="1" jme-anchorName="link" jme-class="org.vbdjme.Pin" jme-kind="TIE" jme-savable_versions="0" jme-stiffness="Infinity">
                            <vertices jme-data="1" jme-size="1"/>
                            <axis jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-y="1.0"/>
                            <centre jme-class="com.jme3.math.Vector3f" jme-savable_versions="0"/>
                            <maxDistances jme-data="Infinity" jme-size="1"/>
                            <backstops jme-data="Infinity" jme-size="1"/>
                            <anchorChildren jme-data="2" jme-size="1"/>
                        </savable_1>
                    </pins>
                    <restMeshes jme-class="org.vbdjme.scene.RestMeshes" jme-count="1" jme-savable_versions="0">
                        <path0 jme-data="" jme-size="0"/>
                        <mesh0 jme-data="74 77 69 51 0 0 0 3 0 0 0 4 4 1 0 0 0 0 0 0 0 27 99 111 109 46 106 109 101 51 46 115 99 101 110 101 46 86 101 114 116 101 120 66 117 102 102 101 114 0 0 0 3 1 70 0 0 0 11 98 117 102 102 101 114 95 116 121 112 101 2 120 0 0 0 9 100 97 116 97 70 108 111 97 116 0 10 0 0 0 10 99 111 109 112 111 110 101 110 116 115 2 2 0 0 0 0 0 0 0 0 0 0 0 29 99 111 109 46 106 109 101 51 46 98 111 117 110 100 105 110 103 46 66 111 117 110 100 105 110 103 66 111 120 0 0 0 1 0 90 0 0 0 6 99 101 110 116 101 114 3 1 0 0 0 0 0 0 0 22 99 111 109 46 106 109 101 51 46 109 97 116 104 46 86 101 99 116 111 114 51 102 0 0 0 0 1 1 0 0 0 0 0 0 0 19 99 111 109 46 106 109 101 51 46 115 99 101 110 101 46 77 101 115 104 0 0 0 5 1 10 0 0 0 9 118 101 114 116 67 111 117 110 116 4 107 0 0 0 7 98 117 102 102 101 114 115 3 10 0 0 0 13 105 110 115 116 97 110 99 101 67 111 117 110 116 0 90 0 0 0 10 109 111 100 101 108 66 111 117 110 100 2 10 0 0 0 12 101 108 101 109 101 110 116 67 111 117 110 116 0 0 0 4 0 0 0 1 0 0 0 0 0 0 0 2 0 0 0 27 0 0 0 3 0 0 0 35 0 0 0 4 0 0 0 40 0 0 0 1 0 0 0 1 1 0 0 0 22 0 1 2 1 1 3 2 1 1 3 1 1 4 1 1 1 1 0 1 1 1 4 2 0 0 0 3 0 1 3 3 0 0 0 0 4 0 0 0 53 0 1 3 1 1 8 80 111 115 105 116 105 111 110 2 1 9 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0" jme-size="452"/>
                        <owner jme-ref="com.jme3.scene.Geometry@1752203484"/>
                    </restMeshes>
                    <start jme-class="com.jme3.math.Vector3f" jme-savable_versions="0"/>
                    <end jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="1.0"/>
                </savable_0>
            </controlsList>
            <mesh jme-class="com.jme3.scene.Mesh" jme-elementCount="112" jme-instanceCount="1" jme-savable_versions="0" jme-vertCount="90">
                <modelBound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0" jme-xExtent="0.24238494" jme-yExtent="0.60704786" jme-zExtent="0.010135691">
                    <center jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="0.23262617" jme-y="-0.6048594" jme-z="9.078439E-5"/>
                </modelBound>
                <buffers>
                    <MapEntry jme-key="0">
                        <Savable jme-buffer_type="Position" jme-class="com.jme3.scene.VertexBuffer" jme-components="3" jme-savable_versions="0" jme-usage="Stream">
                            <dataFloat jme-data="0.46594504 -1.2076845 -8.494084E-6 0.46594504 -1.2076845 -8.494084E-6 0.46594504 -1.2076845 -8.494084E-6 0.46594504 -1.2076845 -8.494084E-6 0.46594504 -1.2076845 -8.494084E-6 0.46594504 -1.2076845 -8.494084E-6 0.46594504 -1.2076845 -8.494084E-6 0.46594504 -1.2076845 -8.494084E-6 0.46594504 -1.2076845 -8.494084E-6 0.46594775 -1.207673 -0.010008487 0.45953694 -1.2106616 -0.007084758 0.4568799 -1.2119063 -1.5848975E-5 0.45953313 -1.210678 0.0070573674 0.46594232 -1.2076961 0.0099915 0.47235313 -1.2047074 0.0070677684 0.47501016 -1.2034627 -1.1388765E-6 0.47235695 -1.204691 -0.0070743584 0.46594775 -1.207673 -0.010008487 0.46594775 -1.207673 -0.010008487 0.45953694 -1.2106616 -0.007084758 0.4568799 -1.2119063 -1.5848975E-5 0.45953313 -1.210678 0.0070573674 0.46594232 -1.2076961 0.0099915 0.47235313 -1.2047074 0.0070677684 0.47501016 -1.2034627 -1.1388765E-6 0.47235695 -1.204691 -0.0070743584 0.46594775 -1.207673 -0.010008487 0.36038578 -0.98100924 -0.009774473 0.35404813 -0.98415023 -0.006850901 0.35141966 -0.9854545 2.1794556E-4 0.35404006 -0.9841581 0.0072912304 0.36037433 -0.98102033 0.010225521 0.36671197 -0.97787935 0.0073019485 0.36934045 -0.9765751 2.331039E-4 0.36672005 -0.9778715 -0.006840184 0.36038578 -0.98100924 -0.009774473 0.24398957 -0.7597105 -0.00988681 0.23759466 -0.7627331 -0.006963205 0.23494075 -0.76398474 1.05653744E-4 0.23758246 -0.7627322 0.007178925 0.24397232 -0.7597092 0.010113184 0.25036722 -0.75668657 0.007189578 0.25302112 -0.75543493 1.2072039E-4 0.2503794 -0.75668746 -0.006952554 0.24398957 -0.7597105 -0.00988681 0.14679216 -0.5293218 -0.00998748 0.14018409 -0.53184485 -0.0070640906 0.137442 -0.5328899 4.679081E-6 0.14017214 -0.5318447 0.00707804 0.14677526 -0.52932155 0.010012514 0.15338333 -0.5267985 0.007089124 0.15612543 -0.52575344 2.0355888E-5 0.15339528 -0.52679867 -0.0070530074 0.14679216 -0.5293218 -0.00998748 0.06564587 -0.2927982 -0.010043953 0.05882964 -0.29468828 -0.0071207476 0.056001656 -0.29547235 -5.2054966E-5 0.058818515 -0.29469106 0.0070213825 0.06563014 -0.29280207 0.009956041 0.072446376 -0.29091197 0.0070328363 0.075274356 -0.2901279 -3.5855483E-5 0.07245749 -0.2909092 -0.007109295 0.06564587 -0.2927982 -0.010043953 7.5846715E-6 3.2014896E-6 -0.009999997 -0.0068944567 -0.0015444916 -0.007076794 -0.009757819 -0.0021874425 -8.100858E-6 -0.006905183 -0.0015490191 0.0070653367 -7.5838184E-6 -3.2012977E-6 0.009999997 0.0068944576 0.001544492 0.0070767924 0.009757819 0.0021874425 8.101176E-6 0.006905181 0.0015490188 -0.007065339 7.5829657E-6 3.2011067E-6 -0.009999997 7.5846715E-6 3.2014896E-6 -0.009999997 -0.0068944567 -0.0015444916 -0.007076794 -0.009757819 -0.0021874425 -8.100858E-6 -0.006905183 -0.0015490191 0.0070653367 -7.5838184E-6 -3.2012977E-6 0.009999997 0.0068944576 0.001544492 0.0070767924 0.009757819 0.0021874425 8.101176E-6 0.006905181 0.0015490188 -0.007065339 7.5829657E-6 3.2011067E-6 -0.009999997 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0 0.0" jme-size="270"/>
                        </Savable>
                    </MapEntry>
                    <MapEntry jme-key="2">
                        <Savable jme-buffer_type="Normal" jme-class="com.jme3.scene.VertexBuffer" jme-components="3" jme-savable_versions="0" jme-usage="Stream">
                            <dataFloat jme-data="0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 0.42218164 -0.9065108 -9.359011E-4 2.716486E-4 0.0011589333 -0.99999934 -0.64080817 -0.29770765 -0.70762646 -0.90651125 -0.4221811 -7.35489E-4 -0.6411923 -0.29934663 0.7065862 -2.7156936E-4 -0.0011588964 0.99999934 0.6408082 0.29770765 0.7076263 0.90651125 0.4221811 7.355208E-4 0.64119214 0.2993465 -0.7065864 2.714901E-4 0.0011588595 -0.99999934 5.7109067E-4 5.5459054E-4 -0.99999976 -0.6331921 -0.31354406 -0.70764256 -0.8960399 -0.44397283 -7.5789966E-4 -0.63399976 -0.3143284 0.7065706 -5.710123E-4 -5.545517E-4 0.99999976 0.63319224 0.31354412 0.70764244 0.8960399 0.44397283 7.5793144E-4 0.6339996 0.31432828 -0.70657086 5.70934E-4 5.545129E-4 -0.99999976 8.632973E-4 -6.333967E-5 -0.9999997 -0.63862735 -0.30232742 -0.7076392 -0.9040188 -0.4274922 -7.5331633E-4 -0.6398483 -0.30223784 0.70657384 -8.632183E-4 6.337704E-5 0.9999997 0.63862747 0.30232748 0.7076391 0.9040188 0.4274922 7.533481E-4 0.63984805 0.30223775 -0.7065741 8.631392E-4 -6.3414416E-5 -0.9999997 8.4445387E-4 -1.4006742E-5 -0.9999997 -0.6599626 -0.25232044 -0.70766085 -0.9341726 -0.356821 -7.838243E-4 -0.6611568 -0.25230062 0.70655227 -8.443722E-4 1.4037942E-5 0.9999997 0.65996265 0.25232047 0.7076607 0.9341726 0.356821 7.838561E-4 0.66115654 0.25230053 -0.7065525 8.4429054E-4 -1.4069112E-5 -0.9999997 7.8663643E-4 1.944906E-4 -0.9999997 -0.68083656 -0.18881632 -0.7076793 -0.9636349 -0.2672211 -8.0995884E-4 -0.681949 -0.18909137 0.7065338 -7.865522E-4 -1.9446725E-4 0.9999997 0.6808367 0.18881635 0.70767915 0.9636349 0.2672211 8.099906E-4 0.6819488 0.18909131 -0.706534 7.864679E-4 1.9444386E-4 -0.9999997 7.584672E-4 3.201489E-4 -0.9999997 -0.6894457 -0.15444916 -0.7076794 -0.9757819 -0.21874426 -8.1008585E-4 -0.6905183 -0.15490192 0.7065337 -7.5838185E-4 -3.201298E-4 0.9999997 0.6894458 0.1544492 0.7076793 0.9757819 0.21874426 8.1011764E-4 0.69051814 0.15490189 -0.70653397 7.582966E-4 3.201107E-4 -0.9999997 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4 -0.21874446 0.9757823 1.4648517E-4" jme-size="270"/>
                        </Savable>
                    </MapEntry>
                    <MapEntry jme-key="3">
                        <Savable jme-buffer_type="TexCoord" jme-class="com.jme3.scene.VertexBuffer" jme-components="2" jme-savable_versions="0">
                            <dataFloat jme-data="0.0 0.0 0.125 0.0 0.25 0.0 0.375 0.0 0.5 0.0 0.625 0.0 0.75 0.0 0.875 0.0 1.0 0.0 0.0 0.0 0.125 0.0 0.25 0.0 0.375 0.0 0.5 0.0 0.625 0.0 0.75 0.0 0.875 0.0 1.0 0.0 0.0 0.0 0.125 0.0 0.25 0.0 0.375 0.0 0.5 0.0 0.625 0.0 0.75 0.0 0.875 0.0 1.0 0.0 0.0 3.9788737 0.125 3.9788737 0.25 3.9788737 0.375 3.9788737 0.5 3.9788737 0.625 3.9788737 0.75 3.9788737 0.875 3.9788737 1.0 3.9788737 0.0 7.9577484 0.125 7.9577484 0.25 7.9577484 0.375 7.9577484 0.5 7.9577484 0.625 7.9577484 0.75 7.9577484 0.875 7.9577484 1.0 7.9577484 0.0 11.936623 0.125 11.936623 0.25 11.936623 0.375 11.936623 0.5 11.936623 0.625 11.936623 0.75 11.936623 0.875 11.936623 1.0 11.936623 0.0 15.915497 0.125 15.915497 0.25 15.915497 0.375 15.915497 0.5 15.915497 0.625 15.915497 0.75 15.915497 0.875 15.915497 1.0 15.915497 0.0 18.384789 0.125 18.384789 0.25 18.384789 0.375 18.384789 0.5 18.384789 0.625 18.384789 0.75 18.384789 0.875 18.384789 1.0 18.384789 0.0 18.384789 0.125 18.384789 0.25 18.384789 0.375 18.384789 0.5 18.384789 0.625 18.384789 0.75 18.384789 0.875 18.384789 1.0 18.384789 0.0 18.384789 0.125 18.384789 0.25 18.384789 0.375 18.384789 0.5 18.384789 0.625 18.384789 0.75 18.384789 0.875 18.384789 1.0 18.384789" jme-size="180"/>
                        </Savable>
                    </MapEntry>
                    <MapEntry jme-key="9">
                        <Savable jme-buffer_type="Index" jme-class="com.jme3.scene.VertexBuffer" jme-components="3" jme-format="UnsignedInt" jme-savable_versions="0">
                            <dataUnsignedInt jme-data="0 1 10 0 10 9 1 2 11 1 11 10 2 3 12 2 12 11 3 4 13 3 13 12 4 5 14 4 14 13 5 6 15 5 15 14 6 7 16 6 16 15 7 8 17 7 17 16 18 19 28 18 28 27 19 20 29 19 29 28 20 21 30 20 30 29 21 22 31 21 31 30 22 23 32 22 32 31 23 24 33 23 33 32 24 25 34 24 34 33 25 26 35 25 35 34 27 28 37 27 37 36 28 29 38 28 38 37 29 30 39 29 39 38 30 31 40 30 40 39 31 32 41 31 41 40 32 33 42 32 42 41 33 34 43 33 43 42 34 35 44 34 44 43 36 37 46 36 46 45 37 38 47 37 47 46 38 39 48 38 48 47 39 40 49 39 49 48 40 41 50 40 50 49 41 42 51 41 51 50 42 43 52 42 52 51 43 44 53 43 53 52 45 46 55 45 55 54 46 47 56 46 56 55 47 48 57 47 57 56 48 49 58 48 58 57 49 50 59 49 59 58 50 51 60 50 60 59 51 52 61 51 61 60 52 53 62 52 62 61 54 55 64 54 64 63 55 56 65 55 65 64 56 57 66 56 66 65 57 58 67 57 67 66 58 59 68 58 68 67 59 60 69 59 69 68 60 61 70 60 70 69 61 62 71 61 71 70 72 73 82 72 82 81 73 74 83 73 83 82 74 75 84 74 84 83 75 76 85 75 85 84 76 77 86 76 86 85 77 78 87 77 87 86 78 79 88 78 88 87 79 80 89 79 89 88" jme-size="336"/>
                        </Savable>
                    </MapEntry>
                </buffers>
            </mesh>
        </savable_1>
        <savable_2 jme-class="com.jme3.scene.Geometry" jme-name="link" jme-reference_ID="com.jme3.scene.Geometry@1213216872" jme-savable_versions="1, 0">
            <world_bound jme-class="com.jme3.bounding.BoundingBox" jme-savable_versions="0, 0" jme-xExtent="0.10000009" jme-yExtent="0.020000484" jme-zExtent="0.030000078">
                <center jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="0.4660013" jme-y="-1.2078089" jme-z="-8.619856E-6"/>
            </world_bound>
            <transform jme-class="com.jme3.math.Transform" jme-savable_versions="0">
                <rot jme-class="com.jme3.math.Quaternion" jme-savable_versions="0" jme-x="1.4582529E-6" jme-y="1.0010467E-7" jme-z="-1.9829672E-6"/>
                <translation jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="0.4660013" jme-y="-1.2078089" jme-z="-8.619856E-6"/>
            </transform>
            <lights jme-class="com.jme3.light.LightList" jme-savable_versions="0">
                <lights jme-size="0"/>
            </lights>
            <overrides jme-size="0"/>
            <controlsList jme-size="1">
                <savable_0 jme-class="org.vbdjme.VbdRigidBodyControl" jme-collisionGroups="1" jme-collisionMask="-1" jme-damping="0.0" jme-density="1000.0" jme-friction="0.6" jme-mass="1.0" jme-restitution="0.0" jme-savable_versions="0, 0, 0, 0" jme-shape="AUTO" jme-vbdFormat="1">
                    <spatial jme-ref="com.jme3.scene.Geometry@1213216872"/>
                    <force jme-class="com.jme3.math.Vector3f" jme-savable_versions="0"/>
                    <velocity jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="-3.8269558" jme-y="-0.83710754" jme-z="-8.177472E-4"/>
                    <angularVelocity jme-class="com.jme3.math.Vector3f" jme-savable_versions="0" jme-x="1.4375556E-5" jme-y="9.401252E-7" jme-z="-2.1140333E-5"/>
                    <torque jme-class="com.jme3.math.Vector3f" jme-savable_versions="0"/>
                    <joints jme-size="0"/>
                </savable_0>
            </controlsList>
            <mesh jme-class="com.jme3.scene.shape.Box" jme-elementCount="12" jme-instanceCount="1" jme-savable_versions="0, 0, 0" jme-vertCount="24" jme-xExtent="0.1" jme-yExtent="0.02" jme-zExtent="0.03">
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
        </savable_2>
    </children>
</savable>
