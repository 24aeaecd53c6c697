package org.vbdjme.editor;

import com.jme3.math.FastMath;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdControl;
import org.vbdjme.VbdDeformableControl;
import org.vbdjme.editor.Tools.Tool;
import org.vbdjme.game.Surroundings;

/** The panel on the right: the selection's properties, or the scene's. */
final class Inspector {
    static final int WIDTH = PropertyRow.WIDTH + ScrollList.BAR + 2 * Theme.MARGIN;

    private static final int ROW = PropertyRow.WIDTH, THIRD = ROW / 3;

    private enum Tab {
        BODY,
        PINS_AND_TIES,
        PLACE
    }

    final Container panel;

    private final Workshop shop;
    private final Session session;
    private final ScrollList list;
    private final Container tabs = Widgets.sized(Widgets.row(), ROW, Theme.ROW + Theme.MARGIN);
    private Tab tab = Tab.BODY;
    private Tool toolSeen;
    /** What the rows were made for. Values are not part of it, so a slider outlives the changes that it makes. */
    private List<Object> subject = List.of();

    private @Nullable Spatial surveyed;
    private List<Tie> ties = List.of();

    Inspector(Workshop shop, float height) {
        this.shop = shop;
        session = shop.session();
        toolSeen = shop.tools().tool();
        list = new ScrollList(ROW + ScrollList.BAR, height - Theme.ROW - 3 * Theme.MARGIN);
        panel = Widgets.sized(Widgets.backed(Widgets.column(tabs, list), Theme.PANEL, Theme.MARGIN), WIDTH, height);
    }

    void update() {
        if (toolSeen != shop.tools().tool()) {
            toolSeen = shop.tools().tool();
            tab = toolSeen == Tool.PAINT ? Tab.PINS_AND_TIES : tab;
        }
        Spatial selected = session.selected();
        if (selected != surveyed) {
            surveyed = selected;
            ties = Tie.of(selected);
        }
        VbdControl control = selected.getControl(VbdControl.class);
        List<Object> now = List.of(
                List.of(session.history().selection(), tab),
                control == null ? "" : control.getClass(),
                ties.stream().map(Tie::title).toList(),
                control instanceof VbdChainControl chain && Chains.isUniform(chain));
        if (!now.equals(subject)) {
            boolean turned = subject.isEmpty() || !now.get(0).equals(subject.get(0));
            subject = now;
            showTabs();
            list.setRows(rows(selected, control));
            if (turned) {
                list.reveal(0);
            }
        }
    }

    private void showTabs() {
        tabs.clearChildren();
        if (!session.hasSelection()) {
            tabs.addChild(Widgets.label("The whole scene", ROW, Theme.HEADING));
            return;
        }
        for (Tab each : Tab.values()) {
            tabs.addChild(new Key(Note.words(each.name()), THIRD, () -> tab = each).litWhen(() -> tab == each));
        }
    }

    private List<Supplier<Panel>> rows(Spatial selected, @Nullable VbdControl control) {
        List<Supplier<Panel>> rows = new ArrayList<>();
        if (!session.hasSelection()) {
            Property.ofBean(Surroundings.class, Surroundings::of).forEach(each -> rows.add(live(each)));
            rows.add(text(""));
            rows.add(text("Click a thing to see its own properties."));
        } else if (tab == Tab.BODY) {
            addBody(rows, control);
        } else if (tab == Tab.PLACE) {
            rows.add(still(Placement.NAME));
            Placement.TRANSFORM.forEach(each -> rows.add(still(each)));
        } else {
            addOffers(rows, selected);
            ties.forEach(tie -> addTie(rows, tie));
        }
        return rows;
    }

    private void addBody(List<Supplier<Panel>> rows, @Nullable VbdControl control) {
        rows.add(still(Placement.NAME));
        rows.add(row(
                "kind",
                Kind.class,
                () -> Kind.of(session.selected()),
                kind -> session.change("Change kind", kind::applyTo)));
        if (control == null) {
            rows.add(text("Scenery is only drawn. Choose a kind for it."));
            return;
        }
        Presets.of(control.getClass()).ifPresent(preset -> rows.add(live(preset)));
        if (control instanceof VbdChainControl chain && Chains.isUniform(chain)) {
            rows.add(row(
                    "chainLength",
                    Float.class,
                    () -> Chains.length(Tie.chainOf(session.selected())),
                    length -> session.edit("Change length", node -> Chains.setLength(Tie.chainOf(node), length))));
        }
        Property.ofBean(control.getClass(), spatial -> spatial.getControl(VbdControl.class))
                .forEach(each -> rows.add(live(each)));
    }

    private void addOffers(List<Supplier<Panel>> rows, Spatial selected) {
        Tools tools = shop.tools();
        List<Knot> knots = Knot.suiting(selected);
        if (knots.isEmpty()) {
            rows.add(text("Only a body that moves can be tied."));
            rows.add(text("To tie one to this, select that body."));
            return;
        }
        if (Pins.paintable(selected) != null) {
            rows.add(this::paintButtons);
            rows.add(row(
                    "brushSize",
                    Float.class,
                    () -> tools.brushSize,
                    size -> tools.brushSize = FastMath.clamp(size, 1, 500)));
            rows.add(row(
                    "brushWeight",
                    Float.class,
                    () -> tools.brushWeight,
                    weight -> tools.brushWeight = FastMath.saturate(weight)));
        } else if (Kind.of(selected) == Kind.RIGID) {
            rows.add(text("Choose a joint, then click what it holds."));
        }
        rows.add(() -> {
            Container buttons = Widgets.row();
            int width = Math.min(THIRD, ROW / knots.size());
            for (Knot knot : knots) {
                Runnable toggle = () -> tools.arm(tools.knot() == knot ? null : knot);
                buttons.addChild(new Key(knot.label, width, toggle)
                        .litWhen(() -> tools.knot() == knot)
                        .hint(knot.help));
            }
            return buttons;
        });
        if (ties.isEmpty()) {
            rows.add(text("Nothing holds it yet."));
        }
    }

    private Panel paintButtons() {
        Tools tools = shop.tools();
        Runnable pinTop = () -> {
            VbdDeformableControl body = Objects.requireNonNull(Pins.paintable(session.selected()));
            session.paint(Pins.top(body), 1, false);
        };
        Runnable another = () -> {
            tools.take(Tool.PAINT);
            tools.newPin = true;
        };
        return Widgets.row(
                new Key("Pin the top", THIRD, pinTop).hint("Pins its highest vertices."),
                new Key("Paint", THIRD, () -> tools.take(Tool.PAINT))
                        .litWhen(() -> tools.isPainting() && !tools.newPin)
                        .hint(Tool.PAINT.help),
                new Key("Paint another", THIRD, another)
                        .litWhen(() -> tools.isPainting() && tools.newPin)
                        .hint("Begins a pin of its own, which can hang on something else."));
    }

    private void addTie(List<Supplier<Panel>> rows, Tie tie) {
        int button = 80;
        rows.add(() -> Widgets.row(
                Widgets.hinted(Widgets.label(tie.title(), ROW - button, Theme.HEADING), tie.title()),
                new Key("Remove", button, () -> session.change("Remove a tie", tie.remover()))));
        tie.properties().forEach(each -> rows.add(live(each)));
    }

    /** A row whose changes reach a run. */
    private Supplier<Panel> live(Property property) {
        return row(property, value -> session.tune(property, value));
    }

    /** A row whose changes end a run. */
    private Supplier<Panel> still(Property property) {
        return row(property, value -> session.place(Session.labelOf(property), each -> property.set(each, value)));
    }

    private Supplier<Panel> row(Property property, Consumer<@Nullable Object> setter) {
        return new PropertyRow(shop, property.note(), property.type(), () -> property.get(session.selected()), setter)
                ::make;
    }

    private <T> Supplier<Panel> row(String name, Class<T> type, Supplier<@Nullable Object> value, Consumer<T> setter) {
        return new PropertyRow(shop, Note.of(Spatial.class, name), type, value, next -> setter.accept(type.cast(next)))
                ::make;
    }

    private static Supplier<Panel> text(String line) {
        return () -> Widgets.label(line, ROW, Theme.QUIET);
    }
}
