package org.vbdjme.editor;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.simsilica.lemur.Axis;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vbdjme.editor.Prompts.Answer;

/** Makes the row that edits a value: its label, an editor that suits its type, and its unit. */
record PropertyRow(
        Workshop shop, Note note, Class<?> type, Supplier<@Nullable Object> value, Consumer<@Nullable Object> setter) {
    private static final int LABEL = 132, EDITOR = 198, NUMBER = 70, UNIT = 66, LETTER = 12;
    static final int WIDTH = LABEL + EDITOR + UNIT;

    Panel make() {
        Container row = Widgets.row(
                Widgets.label(note.label(), LABEL, Theme.QUIET),
                editor(),
                Widgets.label(note.unit(), UNIT, Theme.QUIET));
        return Widgets.hinted(row, note.hint());
    }

    private Panel editor() {
        if (type.isEnum()) {
            return choice();
        } else if (type == Boolean.class) {
            return toggle();
        } else if (type == Vector3f.class) {
            return Widgets.row(letter(0), component(0), letter(1), component(1), letter(2), component(2));
        } else if (type == String.class) {
            return new Field(note.label(), EDITOR, () -> Objects.toString(value.get(), ""), setter::accept);
        }
        return note.hasSlider() ? Widgets.row(slider(), number(NUMBER)) : number(EDITOR);
    }

    private Key choice() {
        Key[] key = new Key[1];
        key[0] = new Key(note.label(), EDITOR, () -> shop.dialogs()
                .choose(
                        key[0],
                        Arrays.stream(type.getEnumConstants())
                                .map(each -> new Answer(nameOf(each), () -> set(each)))
                                .toList()));
        Canvas arrow = new Canvas(shop.session().assets);
        arrow.begin();
        arrow.triangle(new Vector2f(-5, 3), new Vector2f(0, -3), new Vector2f(5, 3), Theme.QUIET);
        arrow.finish();
        key[0].attachChild(arrow.move(EDITOR - 16, -Theme.ROW / 2f, 1));
        return key[0].saying(() -> nameOf(value.get()));
    }

    private Key toggle() {
        return new Key(note.label(), NUMBER, () -> set(!isOn()))
                .litWhen(this::isOn)
                .saying(() -> isOn() ? "On" : "Off");
    }

    private Fader slider() {
        return new Fader(
                Axis.X,
                EDITOR - NUMBER,
                Theme.ROW,
                () -> value.get() instanceof Number number ? note.shareOf(number.floatValue()) : 0,
                share -> set(
                        type == Integer.class
                                ? (Object) Math.round(note.valueAt(share))
                                : (Object) note.valueAt(share)));
    }

    private Field number(float width) {
        return new Field(
                note.label(),
                width,
                () -> value.get() instanceof Float real ? Numbers.format(real) : Objects.toString(value.get(), ""),
                text -> parsing(() ->
                        type == Integer.class ? (Object) Numbers.parseWhole(text) : (Object) Numbers.parse(text)));
    }

    private static Label letter(int axis) {
        Label letter = Widgets.sized(new Label("xyz".substring(axis, axis + 1)), LETTER, Theme.ROW);
        letter.setTextHAlignment(HAlignment.Right);
        letter.setColor(Theme.QUIET);
        return letter;
    }

    /** An empty field asks for no vector at all. */
    private Field component(int axis) {
        return new Field(
                note.label() + " " + "XYZ".charAt(axis),
                EDITOR / 3f - LETTER,
                () -> value.get() instanceof Vector3f vector ? Numbers.formatShort(vector.get(axis)) : "",
                text -> parsing(() -> text.isBlank() ? null : with(axis, Numbers.parse(text))));
    }

    private Vector3f with(int axis, float component) {
        Vector3f vector = value.get() instanceof Vector3f old ? old.clone() : new Vector3f();
        vector.set(axis, component);
        return vector;
    }

    private void parsing(Supplier<@Nullable Object> parsed) {
        shop.session().attempt(() -> setter.accept(parsed.get()));
    }

    private void set(Object next) {
        if (!next.equals(value.get())) {
            setter.accept(next);
        }
    }

    private boolean isOn() {
        return Objects.equals(value.get(), true);
    }

    private static String nameOf(@Nullable Object constant) {
        return constant instanceof Enum<?> named ? Note.words(named.name()) : "Custom";
    }
}
