package org.vbdjme.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.SoftPreset;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.editor.Tools.Tool;
import org.vbdjme.game.Parts;
import org.vbdjme.game.Surroundings;

/** Edits, undo, properties, handles, pins and ties. */
class EditingTest extends SessionFixture {
    @Test
    void eachEditIsUndoneAndRedoneWithItsSelection() {
        session.add(Stock.JELLY, Vector3f.ZERO);
        session.duplicate();
        session.tune(property("density"), 500f);
        session.delete();
        assertEquals(List.of("Jelly"), names());
        session.undo();
        assertEquals("Jelly 2", session.selected().getName());
        assertEquals(500f, property("density").get(session.selected()));
        session.undo();
        assertEquals(1000f, property("density").get(session.selected()));
        session.undo();
        session.undo();
        session.undo();
        assertEquals(List.of(), names());
        assertFalse(session.history().hasChanges());
        session.redo();
        session.redo();
        assertEquals(List.of("Jelly", "Jelly 2"), names());
        assertFalse(Parts.bound(session.scene().getChild(0)).intersects(Parts.bound(session.selected())));
        session.add(Stock.BALL, Vector3f.ZERO);
        assertNull(session.history().redoable());
    }

    @Test
    void aDragIsOneStepAndTheOldestStepsAreForgotten() {
        session.add(Stock.CRATE, Vector3f.ZERO);
        for (int drag = 0; drag < 2; drag++) {
            session.history().beginDrag();
            session.tune(property("friction"), drag + 0.1f);
            session.tune(property("friction"), drag + 0.2f);
        }
        session.undo();
        assertEquals(0.2f, property("friction").get(session.selected()));
        session.undo();
        assertEquals(0.6f, property("friction").get(session.selected()));

        session.history().endDrag();
        IntStream.rangeClosed(1, History.MOST_STEPS + 5).forEach(kg -> session.tune(property("mass"), (float) kg));
        IntStream.range(0, 2 * History.MOST_STEPS).forEach(step -> session.undo());
        assertEquals(5f, property("mass").get(session.selected()));
    }

    @Test
    void aRefusedEditSaysWhyAndLeavesNoTrace() {
        session.add(Stock.JELLY, Vector3f.ZERO);
        Node before = session.scene();
        session.tune(property("poissonRatio"), 3f);
        assertTrue(session.message().complaint() && session.message().text().contains("poissonRatio must be from"));
        session.change("Change kind", Kind.CHAIN::applyTo);
        assertTrue(session.message().text().contains("group of links"));
        session.change("Scale", jelly -> Placement.TRANSFORM.get(2).set(jelly, new Vector3f(1, 0, 1)));
        assertSame(before, session.scene());
        assertEquals(Kind.SOFT, Kind.of(session.selected()));
    }

    @Test
    void aPropertyReachesARunAndOtherEditsEndIt() {
        add(Stock.CRATE, 0, 1, 0);
        session.preview.playOrPause();
        Spatial running = session.selectedAsShown();
        session.tune(property("mass"), 3f);
        assertSame(running, session.selectedAsShown());
        assertEquals(3f, property("mass").get(running));
        session.preview.step();
        assertEquals(List.of(1 / 60f, 0f), List.of(session.preview.advance(1), session.preview.advance(1)));
        session.change("Move", crate -> crate.move(1, 0, 0));
        assertFalse(session.preview.isRunning());

        assertTrue(centresAfter(20, "Crate").get(0).y < 0.7f);
        assertEquals(new Vector3f(1, 1, 0), session.selectedAsShown().getLocalTranslation());
    }

    @ParameterizedTest
    @EnumSource(names = "SCENERY", mode = EnumSource.Mode.EXCLUDE)
    void aKindTakesBothEndsOfEachOfItsSliders(Kind kind) {
        session.add(kind == Kind.CHAIN ? Stock.CHAIN : Stock.BALL, Vector3f.ZERO);
        session.change("Change kind", kind::applyTo);
        assertEquals(kind, Kind.of(session.selected()));
        Class<?> type = session.selected().getControl(VbdControl.class).getClass();
        for (Property property : Property.ofBean(type, spatial -> spatial.getControl(VbdControl.class))) {
            for (int end = 0; end <= 1 && property.note().hasSlider(); end++) {
                float value = property.note().valueAt(end);
                session.tune(property, property.type() == Integer.class ? (Object) (int) value : (Object) value);
                assertNull(session.message(), property.name());
                assertEquals(
                        end, property.note().shareOf(((Number) property.get(session.selected())).floatValue()), 0.01);
            }
        }
    }

    /** A Control from a later version of the plugin. */
    public static class Gooey extends VbdSoftBodyControl {
        private float gooLevel;

        public float getGooLevel() {
            return gooLevel;
        }

        public void setGooLevel(float gooLevel) {
            this.gooLevel = gooLevel;
        }
    }

    @Test
    void anUnknownPropertyGetsAPlainRowAndAPresetIsKnownByItsValues() {
        session.add(Stock.BALL, Vector3f.ZERO);
        session.change("Change kind", ball -> {
            Kind.SCENERY.applyTo(ball);
            ball.addControl(new Gooey());
        });
        Property goo = property("gooLevel"), preset = Presets.of(Gooey.class).orElseThrow();
        session.tune(goo, 7f);
        assertEquals(7f, goo.get(session.selected()));
        assertEquals("Goo level", goo.note().label());
        assertFalse(goo.note().hasSlider());

        session.tune(preset, SoftPreset.FOAM);
        assertEquals(SoftPreset.FOAM, preset.get(session.selected()));
        session.tune(property("density"), 61f);
        assertNull(preset.get(session.selected()));
    }

    @ParameterizedTest
    @CsvSource({"2e5, 2e5", "'0,25', 0.25", "' 1050 ', 1050", "0.0000015, 1.5e-6", "Never, inf", "-inf, -inf", "0, 0"})
    void aNumberIsShownAsADesignerWouldWriteIt(String typed, String shown) {
        assertEquals(shown, Numbers.format(Numbers.parse(typed)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "1f", "1.2.3", "-"})
    void whatIsNoNumberIsRefused(String typed) {
        assertThrows(IllegalArgumentException.class, () -> Numbers.parse(typed));
    }

    @Test
    void handlesWorkInTheWorldUnderATurnedAndScaledParent() {
        Camera camera = new Camera(800, 600);
        camera.setFrustumPerspective(40, 4 / 3f, 0.2f, 200);
        camera.setLocation(new Vector3f(0, 0, 6));
        camera.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y);
        Lens lens = new Lens(camera);
        Node parent = new Node(), thing = new Node();
        parent.rotate(0.3f, 1, 0).scale(2);
        parent.attachChild(thing);
        thing.setLocalRotation(parent.getLocalRotation().inverse());

        // The ring about Z faces the camera, and upward on its right is anticlockwise.
        drag(thing, Tool.TURN, lens, new Vector2f(457, 357), new Vector2f(368, 446));
        assertEquals(0, thing.getWorldRotation().mult(Vector3f.UNIT_X).distance(Vector3f.UNIT_Y), 1e-4f);
        drag(thing, Tool.SCALE, lens, new Vector2f(400, 370), new Vector2f(400, 450));
        assertEquals(0, thing.getLocalScale().distance(new Vector3f(2, 1, 1)), 1e-4f);
        drag(
                thing,
                Tool.MOVE,
                lens,
                new Vector2f(450, 300),
                lens.pixelOf(new Vector3f(1.02f, 1, 0)).addLocal(50, 0));
        assertEquals(0, thing.getWorldTranslation().distance(Vector3f.UNIT_X), 1e-4f);
    }

    private static void drag(Spatial thing, Tool tool, Lens lens, Vector2f from, Vector2f to) {
        Handle.at(Handle.around(thing, tool, lens), from)
                .orElseThrow()
                .drag(from, to, true)
                .accept(thing);
    }

    @Test
    void pinsArePaintedErasedAndKeptApart() {
        Address post = add(Stock.POST, 2, 1, 0);
        add(Stock.FLAG, 0, 1.6f, 0);
        assertTrue(Surroundings.of(session.scene()).getWind().length() > 0);
        session.paint(Pins.top(Pins.paintable(session.selected())), 1, false);
        session.paint(new int[] {24, 49}, 0.5f, true);
        session.tie(Knot.FOLLOW, post, Vector3f.ZERO, Vector3f.UNIT_Y);
        assertEquals(List.of("Pin of 40 vertices, held in place", "Pin of 2 vertices, held to Post"), tiesOf("Flag"));
        session.paint(new int[] {0, 24, 49}, 0, false);
        assertEquals(List.of("Pin of 39 vertices, held in place"), tiesOf("Flag"));
    }

    @Test
    void tiesHoldWhenTheSceneRunsAndGoWithWhatTheyHeld() {
        Address crate = add(Stock.CRATE, 0, 1, 0), ball = add(Stock.BALL, 3, 0.5f, 0);
        add(Stock.ROPE, 0, 2, 0);
        session.tie(Knot.END, crate, new Vector3f(0, 1.2f, 0), Vector3f.UNIT_Y);
        add(Stock.CHAIN, 3, 2, 0);
        session.tie(Knot.END, ball, new Vector3f(3, 0.68f, 0), Vector3f.UNIT_Y);
        session.tie(Knot.START, session.history().selection(), Vector3f.ZERO, Vector3f.UNIT_Y);
        assertTrue(session.message().text().contains("itself"));
        for (Knot joint : Knot.suiting(crate.in(session.scene()))) {
            add(Stock.CRATE, joint.ordinal(), 5, 4);
            session.change("Rename", thing -> thing.setName(joint + " crate"));
            session.tie(joint, Address.SCENE, new Vector3f(joint.ordinal(), 5.5f, 4), Vector3f.UNIT_Z);
        }
        assertEquals(List.of("Start, held in place", "End, held to Ball"), tiesOf("Chain"));
        List<Vector3f> centres = centresAfter(
                30, "Crate", "Ball", "BALL crate", "HINGE crate", "SLIDER crate", "FIXED crate", "ROD crate");
        assertEquals(1, centres.get(0).y, 0.05f);
        assertEquals(0.5f, centres.get(1).y, 0.05f);
        centres.subList(2, centres.size()).forEach(centre -> assertEquals(5, centre.y, 0.02f));

        select("Crate");
        session.delete();
        select("Ball");
        session.delete();
        assertEquals(List.of("Start, held in place"), tiesOf("Rope"));
        assertEquals(List.of("Start, held in place"), tiesOf("Chain"));
    }

    @ParameterizedTest
    @EnumSource(names = {"ROPE", "CHAIN"})
    void aTiedEndStaysOnItsPointWhenEitherThingIsMoved(Stock line) {
        Address block = add(Stock.BLOCK, 2, 1, 0), own = add(line, 0, 2, 0);
        session.tie(Knot.END, block, new Vector3f(1.6f, 1, 0), Vector3f.UNIT_Y);
        session.place("Move", thing -> thing.move(0, 1, 0));
        session.history().select(block);
        session.place("Move", thing -> thing.move(1, 0, 1));
        List<Tie> ties = Tie.of(own.in(session.scene()));
        assertEquals(0, ties.get(0).point().distance(new Vector3f(0, 3, 0)), 0.01f);
        assertEquals(0, ties.get(1).point().distance(new Vector3f(2.6f, 1, 1)), 0.01f);
        assertSame(session.selected(), ties.get(1).other());
    }

    @Test
    void aChainIsLaidAnewAtAnyLengthAndKeepsItsSettings() {
        add(Stock.CHAIN, 1, 3, 0);
        session.tune(property("linkMass"), 4f);
        session.edit("Change length", node -> Chains.setLength(Tie.chainOf(node), 2.5f));
        assertEquals(2.5f, Chains.length(Tie.chainOf(session.selected())), 0.01f);
        assertEquals(0, Chains.pointOf(Tie.chainOf(session.selected()), true).distance(new Vector3f(1, 3, 0)), 0.01f);
        assertEquals(4f, property("linkMass").get(session.selected()));

        session.tie(Knot.END, Address.SCENE, new Vector3f(3, 3, 0), Vector3f.UNIT_Y);
        session.edit("Change length", node -> Chains.setLength(Tie.chainOf(node), 3));
        assertTrue(Parts.bound(session.selected()).getMin(null).y < 2.3f, "it sags");
        IntStream.range(0, 40)
                .forEach(frame -> session.edit("Drag", node -> {
                    VbdChainControl chain = Tie.chainOf(node);
                    return Chains.reach(chain, false, Chains.pointOf(chain, false));
                }));
        List<Tie> ties = Tie.of(session.selected());
        assertEquals(0, ties.get(0).point().distance(new Vector3f(1, 3, 0)), 0.005f);
        assertEquals(0, ties.get(1).point().distance(new Vector3f(3, 3, 0)), 0.005f);
    }
}
