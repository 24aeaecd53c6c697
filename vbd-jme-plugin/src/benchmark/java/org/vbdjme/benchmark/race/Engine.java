package org.vbdjme.benchmark.race;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import org.vbdjme.Backend;
import org.vbdjme.VbdAppState;

/** Those who race. */
public enum Engine {
    OPENCL("OpenCL"),
    JAVA("Java"),
    MINIE("Minie"),
    JOLT("Jolt");

    /** For every scene, roughly from the cheapest. */
    private static final String OUR_LADDER =
            "1x1 1x2 1x3 1x4 2x2 2x3 3x2 2x4 3x3 4x2 5x2 3x4 7x2 5x4 10x2 8x4 20x2 12x6 20x8";

    private final String title;

    Engine(String title) {
        this.title = title;
    }

    public static Engine of(Backend backend) {
        return valueOf(backend.name());
    }

    boolean isPeer() {
        return this == MINIE || this == JOLT;
    }

    /** Loads what it needs, and returns why it cannot run here, if so. */
    public Optional<String> absence() {
        try {
            switch (this) {
                case MINIE -> MinieStage.load();
                case JOLT -> JoltLibrary.load();
                case OPENCL -> {
                    return VbdAppState.listDevices().isEmpty() ? Optional.of("there is no device") : Optional.empty();
                }
                default -> {}
            }
            return Optional.empty();
        } catch (LinkageError | IOException | RuntimeException e) {
            return Optional.of("its native library did not load: " + e.getMessage());
        }
    }

    Stage open(Setting setting) {
        return switch (this) {
            case OPENCL, JAVA -> new VbdStage(Backend.valueOf(name()), setting);
            case MINIE -> new MinieStage(setting);
            case JOLT -> new JoltStage(setting);
        };
    }

    /** Returns the name of its ladder for a scene in ladders.properties. */
    String key(Scene scene) {
        return scene.name() + "." + name().toLowerCase(Locale.ROOT);
    }

    List<Setting> ladder(Scene scene) {
        if (!isPeer()) {
            return Setting.ladder(OUR_LADDER);
        }
        try (InputStream in = Engine.class.getResourceAsStream("ladders.properties")) {
            Properties ladders = new Properties();
            ladders.load(in);
            return Setting.ladder(ladders.getProperty(key(scene)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return title;
    }
}
