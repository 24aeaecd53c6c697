package org.vbdjme.benchmark;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a run is asked for. Naming no section, or no engine, means all of them.
 *
 * @param words the sections and engines
 * @param fit whether to fit the peers' stiffness anew
 * @param armadillo its TetGen file
 * @param out the folder for the results
 */
public record Options(Set<String> words, boolean fit, Path armadillo, Path out) {
    private static final List<String> SECTIONS = List.of(
            "beams",
            "curtains",
            "drape",
            "pile",
            "chain",
            "armadillo",
            "scaling",
            "cores",
            "frame",
            "churn",
            "contacts",
            "loading",
            "soak",
            "rewind",
            "levels",
            "jmh");
    private static final List<String> ENGINES = List.of("opencl", "java", "minie", "jolt");

    /** Throws an {@link IllegalArgumentException} that lists the choices if an argument is not one of them. */
    static Options parse(String... arguments) {
        Set<String> words = new HashSet<>();
        boolean fit = false;
        Path armadillo = Path.of("../shared/meshes/tets/armadillo.node"), out = Path.of("target/bench");
        for (String argument : arguments) {
            String value = argument.substring(argument.indexOf('=') + 1);
            if (argument.equals("--fit")) {
                fit = true;
            } else if (argument.startsWith("--armadillo=")) {
                armadillo = Path.of(value);
            } else if (argument.startsWith("--out=")) {
                out = Path.of(value);
            } else if (SECTIONS.contains(argument) || ENGINES.contains(argument)) {
                words.add(argument);
            } else {
                throw new IllegalArgumentException("\"" + argument + "\" is none of the sections " + SECTIONS
                        + ", the engines " + ENGINES + ", --fit, --armadillo=FILE and --out=FOLDER");
            }
        }
        Stream.of(SECTIONS, ENGINES)
                .filter(kind -> kind.stream().noneMatch(words::contains))
                .forEach(words::addAll);
        return new Options(words, fit, armadillo, out);
    }

    /** Returns whether a section or an engine is to run. */
    public boolean wants(Object name) {
        return words.contains(name.toString().toLowerCase(Locale.ROOT));
    }
}
