package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.bounding.BoundingSphere;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.export.xml.XMLExporter;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.Scenes;

/**
 * A small model of each kind, caught in motion, and what must be true of a copy of it. The files that were saved from
 * these are kept for ever, so a check may be added to but a model must stay as it is.
 */
enum Exhibit {
    SOFT {
        @Override
        void stage(HeadlessGame game, Node model) {
            VbdSoftBodyControl cube = add(model, Scenes.cube(0, 0, 0), Scenes.cubeControl());
            cube.setResolution(2);
            cube.setDensity(100);
            cube.setYoungsModulus(2e3f);
            cube.pin(Scenes.cubeTop(), model.getChild("hook"));
            cube.deform(p -> p.y = 0.25f + 0.7f * (p.y - 0.25f));
            game.run(2);
        }

        @Override
        void check(HeadlessGame game, Node model) {
            VbdSoftBodyControl cube = controlOf(model, "cube");
            assertTrue(Drawn.size(model).y < 0.45f && cube.getVelocity(null).y < -0.3f, "squashed, and springing");
            assertSame(model.getChild("hook"), cube.getPins().get(0).getAnchor());
            game.physics.setGravity(Vector3f.ZERO);
            cube.setDamping(1);
            game.run(50);
            assertNear(new Vector3f(0.5f, 0.5f, 0.5f), Drawn.size(model), 0.01f);
            assertEquals(0.25f, Drawn.max(model).y, 2e-3f);
        }
    },
    CLOTH {
        @Override
        void stage(HeadlessGame game, Node model) {
            VbdClothControl cloth = add(model, new Geometry("cloth", Curtain.grid(5, 1)), new VbdClothControl());
            cloth.setResolution(4);
            cloth.setSelfCollision(false);
            cloth.pin(Cloths.edgeAt(0));
            game.run(8);
            // These take hold of cloth that has already moved, and then let it stray.
            cloth.pinVertices(20).setStiffness(2);
            cloth.pinVertices(24).followWorld();
            cloth.getPins().get(2).setStiffness(2);
            cloth.cut(new Plane(Vector3f.UNIT_X, 0.45f));
            game.run(8);
        }

        @Override
        void check(HeadlessGame game, Node model) {
            VbdClothControl cloth = controlOf(model, "cloth");
            assertEquals(
                    List.of(2, 3),
                    List.of(cloth.getPieceCount(), cloth.getPins().size()));
            assertTrue(Drawn.min(model).y < -0.15f);
            cloth.reset();
            assertNear(new Vector3f(1, 0, 1), Drawn.size(model), 0);
            game.run(2);
            assertEquals(1, cloth.getPieceCount());
        }
    },
    ROPE {
        @Override
        void stage(HeadlessGame game, Node model) {
            VbdRopeControl rope = add(model, new Geometry("rope"), new VbdRopeControl(Vector3f.ZERO, Vector3f.UNIT_X));
            rope.setSegments(4);
            rope.tieStart(model.getChild("hook"));
            rope.tieEnd(add(model, Crates.link().move(1, 0, 0), new VbdRigidBodyControl(1))
                    .getSpatial());
            game.run(1);
            rope.setLength(1.3f);
            game.run(35);
        }

        @Override
        void check(HeadlessGame game, Node model) {
            VbdRopeControl rope = controlOf(model, "rope");
            assertEquals(1.3f, rope.getCurrentLength(), 1e-3f);
            assertNear(new Vector3f(), rope.getStartPosition(null), 1e-3f);
            assertNear(model.getChild("link").getWorldTranslation(), rope.getEndPosition(null), 0.01f);
            assertTrue(rope.getEndPosition(null).y < -1);
        }
    },
    NETWORK {
        @Override
        void stage(HeadlessGame game, Node model) {
            SpringNetwork springs = new SpringNetwork();
            springs.addParticle(Vector3f.ZERO, 1);
            for (int p = 1; p < 4; p++) {
                springs.addSpring(p - 1, springs.addParticle(new Vector3f(p, 0, 0), 1), 100);
            }
            VbdNetworkControl network = add(model, new Geometry("network"), new VbdNetworkControl(springs));
            network.pinVertices(0);
            network.cut(new Plane(Vector3f.UNIT_X, 1.9f));
            game.run(20);
        }

        @Override
        void check(HeadlessGame game, Node model) {
            VbdNetworkControl network = controlOf(model, "network");
            assertEquals(2, network.getPieceCount());
            assertEquals(4, network.getMass(), 1e-3f);
            assertNear(new Vector3f(3, -0.54f, 0), network.getPosition(3, null), 0.06f);
        }
    },
    RIGID {
        @Override
        void stage(HeadlessGame game, Node model) {
            VbdRigidBodyControl wheel = add(model, Scenes.cube(0, 0, 0), new VbdRigidBodyControl(2));
            wheel.addHingeJoint(model.getChild("hook"), Vector3f.ZERO, Vector3f.UNIT_Y)
                    .setLimits(0, 12);
            wheel.setAngularVelocity(new Vector3f(0, 10, 0));
            game.run(45);
        }

        @Override
        void check(HeadlessGame game, Node model) {
            VbdRigidBodyControl wheel = controlOf(model, "cube");
            assertEquals(7.5f, wheel.getJoints().get(0).getCoordinate(), 0.5f, "more than a whole turn");
            assertEquals(10, wheel.getAngularVelocity(null).y, 0.5f);
        }
    },
    CHAIN {
        @Override
        void stage(HeadlessGame game, Node model) {
            VbdChainControl chain = VbdChainControl.lay(Crates.link(), Vector3f.ZERO, new Vector3f(0.6f, 0, 0));
            model.attachChild(chain.getSpatial());
            chain.tieStart(model.getChild("hook")).setBreakingForce(1e4f);
            game.run(12);
        }

        @Override
        void check(HeadlessGame game, Node model) {
            VbdChainControl chain = controlOf(model, "chain");
            assertEquals(
                    List.of(3, 3),
                    List.of(chain.getLinks().size(), chain.getJoints().size()));
            assertSame(model.getChild("hook"), chain.getJoints().get(0).getOther());
            assertEquals(1e4f, chain.getJoints().get(0).getBreakingForce());
            assertTrue(chain.getLinks().get(2).getVelocity(null).y < -1);
        }
    },
    CLAY {
        @Override
        void stage(HeadlessGame game, Node model) {
            VbdSoftBodyControl clay = add(model, Scenes.cube(0, 0, 0), Scenes.cubeControl());
            clay.setResolution(2);
            clay.setDensity(100);
            clay.setDamping(1);
            clay.setElasticity(Elasticity.COROTATED);
            clay.setYieldStrain(0.02f);
            clay.scaleStiffness(new BoundingSphere(0.25f, new Vector3f(0, 0.25f, 0)), 2);
            clay.pin(Scenes.cubeTop());
            clay.deform(p -> p.y = 0.25f + 0.7f * (p.y - 0.25f));
            Geometry drop = Scenes.cube(0, -0.25f, 0);
            drop.setName("drop");
            VbdSoftBodyControl glued = add(model, drop.scale(0.2f), Scenes.cubeControl());
            glued.setResolution(1);
            glued.setDamping(1);
            glued.setSolver(Solver.XPBD);
            glued.glue(Scenes.cubeTop(), clay.getSpatial()).setStiffness(5e3f);
            game.run(40);
        }

        @Override
        void check(HeadlessGame game, Node model) {
            VbdSoftBodyControl clay = controlOf(model, "cube"), glued = controlOf(model, "drop");
            assertEquals(List.of(Elasticity.COROTATED, Solver.XPBD), List.of(clay.getElasticity(), glued.getSolver()));
            assertSame(clay.getSpatial(), glued.getGlues().get(0).getOther());
            game.run(30);
            assertTrue(Drawn.size(clay.getSpatial()).y < 0.46f, "it keeps its dent");
            assertTrue(glued.getCenterOfMass(null).y > -0.3f, "the glue holds");
        }
    },
    COLLIDERS {
        @Override
        void stage(HeadlessGame game, Node model) {
            add(model, Scenes.cube(0, 0, 0), new VbdColliderControl()).setShape(ColliderShape.SPHERE);
            add(model, new Node("limb"), new VbdCapsuleControl()).setRadius(0.4f);
            game.run(1);
        }

        @Override
        void check(HeadlessGame game, Node model) {
            VbdColliderControl ball = controlOf(model, "cube");
            VbdCapsuleControl limb = controlOf(model, "limb");
            assertTrue(ball.isReady() && limb.isReady());
            assertEquals(List.of(ColliderShape.SPHERE, 0.4f), List.of(ball.getShape(), limb.getRadius()));
        }
    };

    /** Saves every model, in both formats, into a new folder for a new format. */
    public static void main(String[] folder) throws IOException {
        for (Exhibit exhibit : values()) {
            try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
                Node model = exhibit.stage(game);
                new BinaryExporter().save(model, new File(folder[0], exhibit.fileName("j3o")));
                new XMLExporter().save(model, new File(folder[0], exhibit.fileName("xml")));
            }
        }
    }

    /** Adds the model to a game, and runs that to the moment of copying. */
    Node stage(HeadlessGame game) {
        Node model = new Node("model");
        model.attachChild(new Node("hook"));
        game.getRootNode().attachChild(model);
        stage(game, model);
        return model;
    }

    String fileName(String extension) {
        return name().toLowerCase(Locale.ROOT) + "." + extension;
    }

    abstract void stage(HeadlessGame game, Node model);

    /** Looks at a copy that has drawn its first step. */
    abstract void check(HeadlessGame game, Node model);

    private static <T extends VbdControl> T add(Node model, Spatial spatial, T control) {
        spatial.addControl(control);
        model.attachChild(spatial);
        return control;
    }

    @SuppressWarnings("unchecked")
    static <T extends VbdControl> T controlOf(Node model, String name) {
        return (T) model.getChild(name).getControl(VbdControl.class);
    }
}
