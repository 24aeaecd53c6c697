package org.vbdjme.game;

import com.jme3.asset.AssetManager;
import com.jme3.system.JmeSystem;
import com.jme3.util.BufferAllocatorFactory;
import com.jme3.util.LWJGLBufferAllocator.ConcurrentLWJGLBufferAllocator;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vbdjme.Backend;
import org.vbdjme.editor.Editor;
import org.vbdjme.game.levels.Levels;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The game's command line. It exits with 0, with 1 after a failure, or with 2 after a bad flag. */
@Command(
        name = "sample-game",
        description = "Jelly Isles: physics puzzles with soft bodies, cloth, ropes and chains.",
        sortOptions = false,
        sortSynopsis = false)
public final class Main implements Callable<Integer> {
    private static final int SCREENSHOT_FRAMES = 120;

    @Option(names = "--list", description = "Print the levels, one a line, and exit.")
    private boolean list;

    @Option(
            names = "--level",
            paramLabel = "ID|FILE",
            description = "Play this level, or a scene from a .j3o, .gltf or .glb file. The default is the menu.")
    private @Nullable String levelId;

    /** Empty if the flag comes with no file. */
    @Option(
            names = "--edit",
            paramLabel = "FILE",
            arity = "0..1",
            description = "Open the editor, on a scene from a .j3o, .gltf or .glb file or on a new one.")
    private @Nullable String edited;

    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "Drop your own model as a jelly, on a bare floor or into --level: " + ModelFile.KINDS + ".")
    private @Nullable Path model;

    @Option(names = "--backend", paramLabel = "auto|opencl|java", description = "What solves. The default is auto.")
    private Backend backend = Backend.AUTO;

    @Option(names = "--debug", description = "Start with the debug view on: edges, pins, colliders and contacts.")
    private boolean debug;

    @Option(names = "--frames", paramLabel = "N", description = "Run N repeatable frames of 1/60 s, and exit.")
    private @Nullable Integer frames;

    @Option(
            names = "--screenshot",
            paramLabel = "FILE",
            description =
                    "Save the last frame as a .png or .jpg. Without --frames, that is frame " + SCREENSHOT_FRAMES + ".")
    private @Nullable Path screenshot;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Print this help, and exit.")
    @SuppressWarnings("UnusedVariable") // picocli reads it.
    private boolean help;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    private Main() {}

    /** Runs the game, and ends the JVM. */
    public static void main(String[] args) {
        // AWT only reads and writes images here. On macOS its event loop would fight the window's.
        System.setProperty("java.awt.headless", "true");
        // jME chooses this allocator when it opens a window, which is after a model has been read.
        System.setProperty(
                BufferAllocatorFactory.PROPERTY_BUFFER_ALLOCATOR_IMPLEMENTATION,
                ConcurrentLWJGLBufferAllocator.class.getName());
        Console.takeOverLogging();
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((error, args) -> {
                    error.getCommandLine().getErr().println(Console.line(error.getMessage() + " (see --help)"));
                    return ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((error, command, parsed) -> {
                    command.getErr().println(Console.line(GameException.describe(error)));
                    return ExitCode.SOFTWARE;
                });
    }

    @Override
    public Integer call() throws InterruptedException {
        if (list) {
            Levels.ALL.forEach(level ->
                    spec.commandLine().getOut().printf("%-8s %s: %s%n", level.id(), level.title(), level.goal()));
            return ExitCode.OK;
        }
        if (Desktop.needsRelaunch()) {
            return Desktop.relaunch(spec.commandLine().getParseResult().originalArgs());
        }
        // Every check that needs no window comes before one opens.
        TimedRun timedRun = timedRun();
        AssetManager assets = JmeSystem.newAssetManager(JmeSystem.getPlatformAssetConfigURL());
        Window window =
                edited == null ? new Game(assets, level(assets), backend, timedRun) : editor(assets, edited, timedRun);
        Desktop.requireDisplay();
        window.physics().setDebugEnabled(debug);
        Desktop.unpackNativesApart();
        window.play();
        return ExitCode.OK;
    }

    private Window editor(AssetManager assets, String file, @Nullable TimedRun timedRun) {
        if (levelId != null || model != null) {
            throw new ParameterException(spec.commandLine(), "--edit cannot go with --level or --model");
        }
        Editor editor = new Editor(assets, backend, file.isEmpty() ? null : Path.of(file));
        if (timedRun != null) {
            editor.getStateManager().attach(timedRun);
        }
        return editor;
    }

    private @Nullable TimedRun timedRun() {
        if (frames != null && frames < 1) {
            throw new ParameterException(spec.commandLine(), "--frames must be 1 or more, not " + frames);
        }
        if (screenshot != null) {
            return new TimedRun(frames == null ? SCREENSHOT_FRAMES : frames, new Screenshot(screenshot));
        }
        return frames == null ? null : new TimedRun(frames, null);
    }

    private @Nullable Level level(AssetManager assets) {
        Level named = levelId == null ? null : named(assets, levelId);
        return model == null ? named : OwnLevels.fromModel(assets, model, named);
    }

    private Level named(AssetManager assets, String id) {
        // No level has a dot in its id.
        if (id.contains(".")) {
            return OwnLevels.fromScene(assets, Path.of(id));
        }
        return Levels.find(id)
                .orElseThrow(() -> new ParameterException(
                        spec.commandLine(), "There is no level \"" + id + "\"; the levels are: " + Levels.ids()));
    }
}
