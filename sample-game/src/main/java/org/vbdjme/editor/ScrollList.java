package org.vbdjme.editor;

import com.simsilica.lemur.Axis;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.FillMode;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.component.SpringGridLayout;
import java.util.List;
import java.util.function.Supplier;

/** Shows as many rows as fit, with a scroll bar if there are more. Only those that are shown are made. */
final class ScrollList extends Container {
    /** The pixels that the scroll bar takes. */
    static final int BAR = 12;

    private final Container body = Widgets.column();
    private final Fader bar;
    private final int room;
    private List<Supplier<Panel>> rows = List.of();
    private int first;

    ScrollList(float width, float height) {
        super(new SpringGridLayout(Axis.X, Axis.Y, FillMode.None, FillMode.None));
        room = Math.max(1, (int) (height / Theme.ROW));
        addChild(Widgets.sized(body, width - BAR, room * Theme.ROW));
        bar = new Fader(
                Axis.Y,
                BAR,
                room * Theme.ROW,
                () -> 1 - (double) first / Math.max(1, hidden()),
                share -> scroll((int) Math.round((1 - share) * hidden()) - first));
        addChild(bar);
        Widgets.sized(this, width, height).setRows(rows);
    }

    void setRows(List<Supplier<Panel>> next) {
        rows = next;
        bar.setCullHint(hidden() > 0 ? CullHint.Inherit : CullHint.Always);
        showFrom(first);
    }

    /** Scrolls down by some rows, or up. */
    void scroll(int by) {
        if (clamp(first + by) != first) {
            showFrom(first + by);
        }
    }

    void reveal(int row) {
        scroll(row < first ? row - first : Math.max(0, row - first - room + 1));
    }

    private void showFrom(int row) {
        first = clamp(row);
        body.clearChildren();
        rows.stream().skip(first).limit(room).forEach(each -> body.addChild(each.get()));
    }

    private int clamp(int row) {
        return Math.max(0, Math.min(hidden(), row));
    }

    private int hidden() {
        return Math.max(0, rows.size() - room);
    }
}
