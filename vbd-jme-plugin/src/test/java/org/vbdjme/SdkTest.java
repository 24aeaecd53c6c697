package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.Control;
import com.jme3.scene.shape.Box;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the jME SDK asks of a Control. It finds the Controls and their properties by itself. */
class SdkTest {
    /** Does to a Control what the SceneComposer does, and returns whether the scene is then as it was. */
    public static final class Session implements Predicate<String> {
        @Override
        public boolean test(String className) {
            try {
                Class<?> type = Class.forName(className);
                Introspector.getBeanInfo(type);
                type.getDeclaredFields();
                Mesh mesh = new Box(1, 1, 1);
                Geometry model = new Geometry("model", mesh);
                Node scene = new Node("scene");
                scene.attachChild(model);
                for (Spatial spatial : List.of(model, scene)) {
                    spatial.addControl((Control) type.getConstructor().newInstance());
                    spatial.getControl(0).render(null, null);
                }
                Spatial reopened = BinaryExporter.saveAndLoad(null, scene.clone());
                for (Spatial spatial : List.of(scene, reopened)) {
                    spatial.updateLogicalState(1);
                    spatial.updateGeometricState();
                    spatial.removeControl(spatial.getControl(0));
                }
                return model.getMesh() == mesh && model.getWorldTranslation().length() == 0;
            } catch (ReflectiveOperationException | IntrospectionException e) {
                throw new AssertionError(e);
            }
        }
    }

    static Stream<Class<? extends VbdControl>> controls() throws ClassNotFoundException {
        List<Class<? extends VbdControl>> found = new ArrayList<>();
        for (String file :
                new File("target/classes/org/vbdjme").list((folder, name) -> name.endsWith("Control.class"))) {
            Class<?> type = Class.forName("org.vbdjme." + file.replace(".class", ""));
            if (!Modifier.isAbstract(type.getModifiers())) {
                found.add(type.asSubclass(VbdControl.class));
            }
        }
        assertTrue(found.size() > TagKind.values().length);
        return found.stream();
    }

    /** Returns a loader that has the SDK's jME and the plugin, and neither JOCL nor Minie. */
    static URLClassLoader sdkLoader() throws IOException {
        List<URL> path = new ArrayList<>();
        for (String entry : List.of("sdk/jme3-core.jar", "classes", "test-classes")) {
            path.add(new File("target", entry).toURI().toURL());
        }
        return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    @ParameterizedTest
    @MethodSource("controls")
    void theSheetShowsEveryPropertyThatItHasAnEditorFor(Class<? extends VbdControl> type) throws Exception {
        VbdControl control = type.getConstructor().newInstance();
        List<String> fields =
                Stream.of(type.getDeclaredFields()).map(Field::getName).toList();
        assertTrue(Modifier.isPublic(type.getModifiers()));

        for (PropertyDescriptor property :
                Introspector.getBeanInfo(type, VbdControl.class.getSuperclass()).getPropertyDescriptors()) {
            Class<?> kind = property.getPropertyType();
            boolean editable = kind.isPrimitive()
                    || kind.isEnum()
                    || Set.of(String.class, Vector3f.class).contains(kind);
            if (property.getReadMethod() != null && property.getWriteMethod() != null) {
                String name = property.getName();
                assertTrue(!editable || fields.contains(name) || name.equals("enabled"), "declare a field " + name);
                if (fields.contains(name)) {
                    assertEquals(
                            property.getReadMethod().invoke(control),
                            property.getReadMethod().invoke(control),
                            name + " is polled");
                }
            }
        }
        Stream.of(type.getMethods())
                .filter(method -> method.getName().startsWith("set"))
                .forEach(setter -> assertEquals(void.class, setter.getReturnType(), setter.getName()));
    }

    @ParameterizedTest
    @MethodSource("controls")
    void eachEditCanBeUndoneInAnyOrder(Class<? extends VbdControl> type) throws Exception {
        List<Property> properties = new ArrayList<>(Property.of(type));
        for (int seed = 0; seed < 5; seed++) {
            VbdControl control = type.getConstructor().newInstance();
            Collections.shuffle(properties, new Random(seed));
            for (Property property : properties) {
                Object before = property.get(control), after = Beans.change(control, property, before);
                assertEquals(after, property.get(control), property.name());
                property.set(control, before);
                assertEquals(before, property.get(control), property.name());
                property.set(control, after);
            }
        }
    }

    @Test
    @SuppressWarnings("unchecked")
    void controlsAreInertInTheSdksJmeWithNoOtherLibrary() throws Exception {
        try (URLClassLoader sdk = sdkLoader()) {
            assertThrows(
                    ClassNotFoundException.class,
                    () -> sdk.loadClass("com.jme3.scene.threadwarden.SceneGraphThreadWarden"));
            Predicate<String> session = (Predicate<String>)
                    sdk.loadClass(Session.class.getName()).getConstructor().newInstance();
            controls().forEach(type -> assertTrue(session.test(type.getName()), type.getName()));
        }
    }
}
