package org.vbdjme.editor;

import com.jme3.asset.AssetKey;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vbdjme.editor.Prompts.FileRequest;

/** Chooses a file by clicks, or by a name or a whole path that is typed. */
final class FileBrowser {
    private static final int WIDTH = Dialogs.WIDTH, CAPTION = 60;

    private final FileRequest request;
    private final Runnable close;
    private final Consumer<Path> then;
    private final ScrollList list = Widgets.backed(new ScrollList(WIDTH, 10 * Theme.ROW), Theme.WELL, 0);
    private final Label place = Widgets.label("", WIDTH - CAPTION, Theme.TEXT);
    private final Field field;
    private Path folder;
    private String name;

    FileBrowser(FileRequest request, Runnable close, Consumer<Path> then) {
        this.request = request;
        this.close = close;
        this.then = then;
        folder = request.folder();
        name = request.name();
        field = new Field("File name", WIDTH - CAPTION, () -> name, typed -> name = typed);
        field.setOnEnter(this::accept);
        enter(folder);
    }

    Container panel() {
        return Widgets.column(
                Widgets.label(
                        request.title() + "  (." + String.join(" .", request.extensions()) + ")", WIDTH, Theme.HEADING),
                Widgets.row(Widgets.label("Folder", CAPTION, Theme.QUIET), place),
                list,
                Widgets.gap(1, Theme.MARGIN),
                Widgets.row(Widgets.label("Name", CAPTION, Theme.QUIET), field),
                Widgets.gap(1, Theme.MARGIN),
                Widgets.row(
                        new Key(request.verb(), 120, this::accept).litWhen(() -> true), new Key("Cancel", 120, close)));
    }

    void focus() {
        GuiGlobals.getInstance().requestFocus(field);
    }

    private void accept() {
        try {
            Path chosen = folder.resolve(name.strip()).normalize();
            if (Files.isDirectory(chosen)) {
                name = request.name();
                enter(chosen);
                focus();
            } else {
                close.run();
                then.accept(chosen);
            }
        } catch (InvalidPathException e) {
            Widgets.setText(place, "That is no file name: " + e.getReason());
        }
    }

    private void enter(Path next) {
        folder = next;
        String path = next.toString();
        while (Widgets.widthOf(path) > WIDTH - CAPTION - 12) {
            path = "..." + path.substring(4);
        }
        Widgets.setText(place, path);
        List<Supplier<Panel>> rows = new ArrayList<>();
        Path above = next.getParent();
        if (above != null) {
            rows.add(() -> entry(".. (the folder above)", () -> enter(above)));
        }
        try (Stream<Path> entries = Files.list(next)) {
            entries.filter(this::isListed)
                    .sorted(Comparator.comparing((Path entry) -> !Files.isDirectory(entry))
                            .thenComparing(Path::toString, String.CASE_INSENSITIVE_ORDER))
                    .forEach(entry -> rows.add(() -> rowOf(entry)));
        } catch (IOException | UncheckedIOException e) {
            rows.add(() -> Widgets.label("This folder cannot be read.", WIDTH / 2f, Theme.QUIET));
        }
        list.setRows(rows);
        list.reveal(0);
    }

    private boolean isListed(Path entry) {
        String own = String.valueOf(entry.getFileName());
        return !own.startsWith(".")
                && (Files.isDirectory(entry) || request.extensions().contains(new AssetKey<>(own).getExtension()));
    }

    /** A second click on a file chooses it. */
    private Panel rowOf(Path entry) {
        String own = String.valueOf(entry.getFileName());
        if (Files.isDirectory(entry)) {
            return entry(own + "/", () -> enter(entry));
        }
        Runnable click = () -> {
            if (own.equals(name)) {
                accept();
            }
            name = own;
        };
        return entry(own, click).litWhen(() -> own.equals(name));
    }

    private static Key entry(String label, Runnable action) {
        return new Key(label, WIDTH - ScrollList.BAR, action).flat();
    }
}
