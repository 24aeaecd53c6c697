package org.vbdjme.tutorial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's Java comes from the tutorials, and what it links to or names exists. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Path README = ROOT.resolve("README.md");

    static Stream<Path> pages() throws IOException {
        return Stream.concat(Stream.of(README), filesIn("docs", ".md").stream());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachSnippetIsInATutorialThatItsPageLinksTo(Path page) {
        List<List<String>> programs = find("\\]\\(([^)]*/tutorial/\\w+\\.java)\\)", read(page))
                .map(link -> statements(read(page.resolveSibling(link))))
                .toList();
        find("(?s)```java\\R(.*?)```", read(page))
                .forEach(snippet -> assertTrue(
                        programs.stream().anyMatch(program -> hasInOrder(program, statements(snippet))), snippet));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachLinkHasItsTarget(Path page) {
        assertNone(find("\\]\\((?!https?:)([^)]+)\\)", read(page)).filter(link -> {
            String[] parts = link.split("#");
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            return !Files.exists(target) || (parts.length > 1 && anchors(target).noneMatch(parts[1]::equals));
        }));
    }

    @Test
    void eachTestThatItNamesExists() throws IOException {
        Set<String> files = Stream.concat(
                        filesIn("vbd-jme-plugin/src/test", ".java").stream(),
                        filesIn("sample-game/src/test", ".java").stream())
                .map(file -> file.getFileName().toString())
                .collect(Collectors.toSet());
        assertNone(pages().flatMap(page -> find("[`.]([A-Z]\\w+Test)`", read(page)))
                .filter(name -> !files.contains(name + ".java")));
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        String readme = read(README);
        assertNone(filesIn("docs", ".md").stream()
                .map(page -> "(docs/" + page.getFileName() + ")")
                .filter(link -> !readme.contains(link)));
    }

    private static void assertNone(Stream<String> faults) {
        assertEquals(List.of(), faults.toList());
    }

    /** A snippet may leave lines out. */
    private static boolean hasInOrder(List<String> program, List<String> snippet) {
        int found = 0;
        for (String line : program) {
            if (found < snippet.size() && line.equals(snippet.get(found))) {
                found++;
            }
        }
        return found == snippet.size();
    }

    private static List<String> statements(String code) {
        return code.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }

    /** Names each heading as GitHub does. */
    private static Stream<String> anchors(Path page) {
        return find("(?m)^#+ (.*)", read(page)).map(heading -> heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\w -]", "")
                .replace(' ', '-'));
    }

    private static Stream<String> find(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }

    private static List<Path> filesIn(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
            return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
