package org.vbdjme.editor;

import org.jspecify.annotations.Nullable;

/** What the left button does in the scene. Tools work on the scene at rest, so taking one up ends any run. */
final class Tools {
    enum Tool {
        MOVE("Move", "W", "Drag an arrow to move it along that axis, or the square to move it freely. Ctrl snaps."),
        TURN("Turn", "E", "Drag a ring to turn it about that axis. Ctrl snaps."),
        SCALE("Scale", "R", "Drag an end to stretch it along that axis, or the square to scale it evenly. Ctrl snaps."),
        PAINT("Paint pins", "P", "Drag over a cloth or a soft body to pin what is under the brush. Shift erases.");

        final String label;
        final String key;
        final String help;

        Tool(String label, String key, String help) {
            this.label = label;
            this.key = key;
            this.help = help;
        }
    }

    /** In pixels. */
    float brushSize = 16;

    float brushWeight = 1;
    /** Whether the next stroke begins a pin of its own. */
    boolean newPin;

    private final Preview preview;
    private Tool tool = Tool.MOVE;
    private @Nullable Knot knot;

    Tools(Preview preview) {
        this.preview = preview;
    }

    Tool tool() {
        return tool;
    }

    void take(Tool next) {
        tool = next;
        newPin = false;
        arm(null);
    }

    /** Returns the knot that the next click will tie, if any. */
    @Nullable
    Knot knot() {
        return knot;
    }

    void arm(@Nullable Knot next) {
        knot = next;
        if (preview.isRunning()) {
            preview.reset();
        }
    }

    void disarm() {
        knot = null;
    }

    boolean isPainting() {
        return tool == Tool.PAINT && knot == null && !preview.isRunning();
    }

    boolean hasHandles() {
        return tool != Tool.PAINT && knot == null && !preview.isRunning();
    }
}
