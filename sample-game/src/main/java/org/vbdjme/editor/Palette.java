package org.vbdjme.editor;

import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The panel on the left: what can be added, and a list of what has been. */
final class Palette {
    static final int WIDTH = 196;

    private static final int ROW = WIDTH - 2 * Theme.MARGIN, HALF = ROW / 2;

    private record Entry(Address address, String text) {}

    final Container panel = Widgets.backed(Widgets.column(), Theme.PANEL, Theme.MARGIN);

    private final Session session;
    private final ScrollList list;
    private List<Entry> entries = List.of();
    private Address revealed = Address.SCENE;

    Palette(Workshop shop, float height) {
        session = shop.session();
        List<Key> keys = new ArrayList<>();
        for (Stock stock : Stock.values()) {
            keys.add(new Key(Note.words(stock.name()), HALF, () -> shop.add(stock)).hint(stock.help));
        }
        keys.add(new Key("Model...", HALF, shop::addModel).hint("Your own model or tets, from a file."));
        panel.addChild(Widgets.label("Add", ROW, Theme.HEADING));
        for (int i = 0; i < keys.size(); i += 2) {
            panel.addChild(
                    Widgets.row(keys.subList(i, Math.min(i + 2, keys.size())).toArray(Panel[]::new)));
        }
        panel.addChild(Widgets.gap(1, Theme.MARGIN));
        panel.addChild(Widgets.label("In the scene", ROW, Theme.HEADING));
        float rest = height - panel.getPreferredSize().y - Theme.ROW - Theme.MARGIN;
        list = panel.addChild(Widgets.backed(new ScrollList(ROW, rest), Theme.WELL, 0));
        panel.addChild(Widgets.gap(1, Theme.MARGIN));
        panel.addChild(Widgets.row(
                new Key("Duplicate", HALF, session::duplicate)
                        .usableWhen(session::hasSelection)
                        .hint("Copies the selected thing. (Ctrl+D)"),
                new Key("Delete", HALF, session::delete)
                        .usableWhen(session::hasSelection)
                        .hint("Removes the selected thing, and the ties to it. (Delete)")));
        Widgets.sized(panel, WIDTH, height);
    }

    void update() {
        List<Entry> now = new ArrayList<>();
        gather(session.scene(), List.of(), now);
        if (!now.equals(entries)) {
            entries = now;
            list.setRows(now.stream().map(this::rowOf).toList());
        }
        Address selection = session.history().selection();
        if (!selection.equals(revealed) && !selection.isScene()) {
            list.reveal(now.stream().map(Entry::address).toList().indexOf(selection));
        }
        revealed = selection;
    }

    /** A group is open while the selection is in it. A body is one thing, and stays shut when it is selected. */
    private void gather(Node group, List<Integer> path, List<Entry> found) {
        Spatial selected = session.selected();
        for (int i = 0; i < group.getQuantity(); i++) {
            Spatial child = group.getChild(i);
            List<Integer> below = new ArrayList<>(path);
            below.add(i);
            found.add(new Entry(new Address(below), "  ".repeat(path.size()) + " " + Scenes.nameOf(child)));
            boolean open = child == selected ? Kind.of(child) == Kind.SCENERY : Scenes.contains(child, selected);
            if (open && child instanceof Node node) {
                gather(node, below, found);
            }
        }
    }

    private Supplier<Panel> rowOf(Entry entry) {
        return () -> new Key(entry.text, ROW - ScrollList.BAR, () -> session.history()
                        .select(entry.address))
                .flat()
                .litWhen(() -> session.history().selection().equals(entry.address))
                .hint(entry.text.strip() + ": click to select it.");
    }
}
