package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.bounding.BoundingSphere;
import com.jme3.export.Savable;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** What is live can be changed only on the render thread, and all else on any. */
class ThreadsTest extends GameTest {
    /** Getters, listeners, and what only jME calls. */
    private static final String FREE = "(get|is).*|(add|remove).*Listener|write|read|cloneFields|update|render";

    @ParameterizedTest
    @ValueSource(strings = {"made", "cloned", "loaded", "tagged"})
    void everySetterAndCommandOfWhatIsLiveThrowsOnAnotherThread(String origin) throws Exception {
        Spatial model = onLoader(() -> switch (origin) {
            case "made" -> everyKind();
            case "cloned" -> everyKind().clone();
            case "tagged" -> throughTags(everyKind());
            default -> (Spatial) BinaryExporter.saveAndLoad(game.getAssetManager(), (Savable) everyKind());
        });
        root.attachChild(model);
        game.run(2);
        List<VbdControl> controls = controlsOf(model);
        List<Object> live = new ArrayList<>(List.of(game.physics));
        controls.forEach(control -> live.addAll(withHandles(control)));
        List<?> before = controls.stream().map(Beans::valuesOf).toList();

        for (Object target : live) {
            for (Method method : changersOf(target)) {

                Throwable thrown = onLoader(() -> thrownBy(method, target));
                assertInstanceOf(IllegalStateException.class, thrown, method.toString());
                assertTrue(thrown.getMessage().contains("not on \"loader\""), method + ": " + thrown);
            }
        }

        assertEquals(before, controls.stream().map(Beans::valuesOf).toList());
        game.run(2);
        assertTrue(controls.stream().allMatch(VbdControl::isReady));
        assertEquals(List.of(), log.lines);
    }

    @Test
    void aControlIsFreeAgainOnceItHasLeftTheScene() throws Exception {
        Spatial model = everyKind();
        root.attachChild(model);
        game.run(2);
        model.removeFromParent();
        game.run(1);

        for (VbdControl control : controlsOf(model)) {
            onLoader(() -> Beans.changeAll(control));
            assertFalse(control.isEnabled());
        }
    }

    @Test
    void theRenderThreadIsWhicheverRanTheLastFrame() throws Exception {
        VbdSoftBodyControl cube = Scenes.addCoarseCube(game, 0, 0, 0);
        game.run(2);

        onLoader(() -> {
            frame(() -> cube.setDensity(500));
            return cube;
        });
        game.run(1);

        assertEquals(Scenes.CUBE_MASS / 2, cube.getMass(), 0.1f);
    }

    private static Node everyKind() {
        SpringNetwork network = new SpringNetwork();
        network.addSpring(network.addParticle(Vector3f.ZERO, 1), network.addParticle(Vector3f.UNIT_X, 1), 100);
        VbdSoftBodyControl soft = Scenes.cubeControl();
        VbdRigidBodyControl rigid = new VbdRigidBodyControl();
        VbdChainControl chain = VbdChainControl.lay(Crates.link(), new Vector3f(-3, 0, 0), new Vector3f(-2.6f, 0, 0));
        Node model = new Node("model");
        attach(model, Scenes.cube(0, 0, 0), soft);
        attach(model, new Geometry("cloth", Curtain.grid(3, 1)), new VbdClothControl());
        attach(model, new Geometry("rope"), new VbdRopeControl());
        attach(model, new Geometry("network"), new VbdNetworkControl(network));
        attach(model, Scenes.cube(0, 0, 0), rigid);
        attach(model, Scenes.cube(0, 0, 0), new VbdColliderControl());
        attach(model, new Node("limb"), new VbdCapsuleControl());
        model.attachChild(chain.getSpatial());
        soft.setResolution(1);
        soft.pin(Scenes.cubeTop());
        soft.glue(new BoundingSphere(1, Vector3f.ZERO), model.getChild("cloth"));
        rigid.addBallJoint(null, Vector3f.ZERO);
        ((Node) chain.getSpatial()).getChild(0).addControl(new VbdRigidBodyControl());
        return model;
    }

    private static Node throughTags(Node model) {
        // Tags cannot say a network.
        model.getChild("network").removeFromParent();
        VbdTags.toTags(model);
        assertEquals(List.of(), VbdTags.toControls(model));
        return model;
    }

    private static void attach(Node model, Spatial part, VbdControl control) {
        part.addControl(control);
        model.attachChild(part.move(0, 0, 2 * model.getQuantity()));
    }

    private static List<VbdControl> controlsOf(Spatial model) {
        return ((Node) model)
                .getChildren().stream()
                        .map(part -> part.getControl(VbdControl.class))
                        .toList();
    }

    private static List<Object> withHandles(VbdControl control) {
        List<Object> all = new ArrayList<>(List.of(control));
        if (control instanceof VbdBodyControl body) {
            all.add(body.grab(body.getCenterOfMass(null)));
        }
        if (control instanceof VbdDeformableControl body) {
            all.addAll(body.getPins());
            all.addAll(body.getGlues());
        } else if (control instanceof VbdRigidBodyControl body) {
            all.addAll(body.getJoints());
        } else if (control instanceof VbdChainControl chain) {
            all.addAll(chain.getLinks());
            all.addAll(chain.getJoints());
        }
        return all;
    }

    private static List<Method> changersOf(Object target) {
        return Arrays.stream(target.getClass().getMethods())
                .filter(method -> method.getDeclaringClass().getPackageName().equals("org.vbdjme"))
                .filter(method -> !Modifier.isStatic(method.getModifiers()))
                .filter(method -> !method.getName().matches(FREE))
                .toList();
    }

    private static Throwable thrownBy(Method method, Object target) throws IllegalAccessException {
        Object[] blanks = Arrays.stream(method.getParameterTypes())
                .map(ThreadsTest::blank)
                .toArray();
        try {
            method.invoke(target, blanks);
            return null;
        } catch (InvocationTargetException e) {
            return e.getCause();
        }
    }

    private static Object blank(Class<?> type) {
        if (type.isEnum()) {
            return type.getEnumConstants()[0];
        }
        return type == String.class ? "" : Array.get(Array.newInstance(type, 1), 0);
    }

    private static <T> T onLoader(Callable<T> job) throws Exception {
        FutureTask<T> task = new FutureTask<>(job);
        new Thread(task, "loader").start();
        return task.get();
    }
}
