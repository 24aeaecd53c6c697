package org.vbdjme.editor;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.MatParam;
import com.jme3.material.MatParamTexture;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.VbdControl;
import org.vbdjme.VbdTags;
import org.vbdjme.editor.Prompts.Answer;
import org.vbdjme.editor.Prompts.FileRequest;
import org.vbdjme.game.GameException;
import org.vbdjme.game.Parts;
import org.vbdjme.game.SceneFile;

/** Opening, saving and quitting. Whatever would lose something asks first. */
final class Filing {
    private static final List<String> SCENES = List.of("j3o", "gltf", "glb");
    private static final List<String> MODELS = List.of("j3o", "gltf", "glb", "obj", "node", "msh", "mesh", "vtk");
    private static final int MOST_PROBLEMS = 6;

    private final Session session;
    private final Prompts prompts;
    private Path folder = Path.of("").toAbsolutePath();
    private String name = "scene";
    /** Where Save writes, or null if it must ask. */
    private @Nullable Path file;

    private boolean asTags;

    Filing(Session session, Prompts prompts) {
        this.session = session;
        this.prompts = prompts;
    }

    /** Opens a file, or starts the scene that will be saved in it. It throws a {@link GameException} if it cannot. */
    void startOn(Path path) {
        if (Files.exists(path) || !SceneFile.isJ3o(path)) {
            load(path);
            return;
        }
        try {
            AtomicFile.requireWritable(path);
        } catch (IOException e) {
            throw new GameException("Cannot start the scene " + path, e);
        }
        adopt(path, false);
    }

    String title() {
        return (file == null ? name : file.getFileName())
                + (asTags ? " (tags)" : "")
                + (session.history().hasChanges() ? ", not saved" : "");
    }

    void startAnew() {
        afterSaving("start a new one", () -> {
            session.replace(new Node("scene"));
            name = "scene";
            file = null;
            asTags = false;
        });
    }

    /** Runs something more once a scene has been opened. */
    void open(Runnable then) {
        afterSaving(
                "open another",
                () -> askForFile(new FileRequest("Open a scene", "Open", SCENES, folder, ""), path -> {
                    load(path);
                    then.run();
                }));
    }

    void addModel(Vector3f near, Runnable then) {
        askForFile(new FileRequest("Add a model", "Add", MODELS, folder, ""), path -> {
            Node model = read(path).scene();
            // A lone thing needs no group about it, unless that has placed it.
            Spatial thing =
                    model.getQuantity() == 1 && model.getLocalTransform().equals(Transform.IDENTITY)
                            ? model.detachChildAt(0)
                            : model;
            if (Parts.of(thing).isEmpty()) {
                throw new GameException("Cannot add the model " + path + ": it has nothing to draw");
            }
            embedAssets(thing);
            thing.setName(stemOf(path));
            session.addModel(thing, near);
            then.run();
        });
    }

    void save() {
        save(() -> {});
    }

    void saveAs(boolean tags) {
        saveAs(tags, () -> {});
    }

    void quit(Runnable close) {
        afterSaving("quit", close);
    }

    /** Keeps unsaved changes in a new file, when the editor cannot go on. Returns that, or null if there were none. */
    @Nullable
    Path rescue() throws IOException {
        if (!session.history().hasChanges()) {
            return null;
        }
        Path place = Files.isWritable(folder) ? folder : Path.of(System.getProperty("java.io.tmpdir"));
        Path spare = Files.createTempFile(place, name + "-rescued-", ".j3o");
        write(session.scene(), spare);
        return spare;
    }

    private void afterSaving(String verb, Runnable then) {
        if (session.history().hasChanges()) {
            prompts.ask(
                    "The scene has changes that are not saved. Save them before you " + verb + "?",
                    List.of(new Answer("Save", () -> save(then)), new Answer("Discard", then)));
        } else {
            then.run();
        }
    }

    private void save(Runnable then) {
        if (file == null) {
            saveAs(asTags, then);
        } else {
            saveTo(file, asTags, then);
        }
    }

    private void saveAs(boolean tags, Runnable then) {
        String title = tags ? "Save as tags, which the SDK can open" : "Save with Controls";
        String suggestion = name + (tags && !asTags ? "-tags" : "") + ".j3o";
        askForFile(new FileRequest(title, "Save", List.of("j3o"), folder, suggestion), chosen -> {
            Path path = SceneFile.isJ3o(chosen) ? chosen : Path.of(chosen + ".j3o");
            if (Files.isRegularFile(path)) {
                prompts.ask(
                        "There is a file " + path.getFileName() + " already. Replace it?",
                        List.of(new Answer("Replace", () -> saveTo(path, tags, then))));
            } else {
                saveTo(path, tags, then);
            }
        });
    }

    private void saveTo(Path path, boolean tags, Runnable then) {
        Node copy = session.scene().clone(false);
        Runnable save = () -> telling(() -> {
            write(copy, path);
            adopt(path, tags);
            session.history().markSaved();
            session.say("Saved " + path + ". Play it with --level " + path.getFileName());
            then.run();
        });
        List<String> losses = tags ? VbdTags.toTags(copy) : List.of();
        if (losses.isEmpty()) {
            save.run();
        } else {
            prompts.ask(
                    "Tags cannot say all of this scene:" + listOf(losses), List.of(new Answer("Save anyway", save)));
        }
    }

    private void load(Path path) {
        SceneFile loaded = read(path);
        if (!SceneFile.isJ3o(path)) {
            embedAssets(loaded.scene());
        }
        session.replace(loaded.scene());
        adopt(path, loaded.tagged() && SceneFile.isJ3o(path));
        session.say("Opened " + path);
    }

    private SceneFile read(Path path) {
        SceneFile loaded = SceneFile.load(session.assets, path);
        Scenes.controls(loaded.scene()).forEach(VbdControl::findAnchors);
        if (!loaded.problems().isEmpty()) {
            prompts.ask("These tags are ignored, and will not be saved:" + listOf(loaded.problems()), List.of());
        }
        return loaded;
    }

    private void adopt(Path path, boolean tags) {
        Path whole = path.toAbsolutePath().normalize();
        folder = Objects.requireNonNull(whole.getParent());
        name = stemOf(path);
        file = SceneFile.isJ3o(path) ? whole : null;
        asTags = tags;
    }

    private void askForFile(FileRequest request, Consumer<Path> then) {
        prompts.askForFile(request, path -> telling(() -> then.accept(path)));
    }

    /** A file that was not read or written matters too much for the status bar. */
    private void telling(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            prompts.ask(GameException.describe(e), List.of());
        }
    }

    private static void write(Node scene, Path path) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            new BinaryExporter().save(scene, bytes);
            AtomicFile.write(path, bytes.toByteArray());
        } catch (IOException | RuntimeException e) {
            throw new GameException("Cannot save " + path, e);
        }
    }

    /** A key would name a file by its place on this disk. What has none is saved inside the scene. */
    private static void embedAssets(Spatial model) {
        for (Geometry part : Parts.of(model)) {
            part.getMaterial().setKey(null);
            for (MatParam param : part.getMaterial().getParams()) {
                if (param instanceof MatParamTexture slot && slot.getTextureValue() != null) {
                    slot.getTextureValue().setKey(null);
                }
            }
        }
    }

    private static String stemOf(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private static String listOf(List<String> problems) {
        int more = problems.size() - MOST_PROBLEMS;
        return "\n\n" + String.join("\n", problems.subList(0, Math.min(problems.size(), MOST_PROBLEMS)))
                + (more > 0 ? "\nand " + more + " more" : "");
    }
}
