package org.vbdjme.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vbdjme.editor.Prompts.Answer;
import org.vbdjme.editor.Prompts.FileRequest;
import org.vbdjme.game.Level;
import org.vbdjme.game.Surroundings;
import org.vbdjme.game.levels.Levels;

/** The editor opens, runs and saves each of the game's levels. */
class LevelFilesTest extends SessionFixture {
    @TempDir
    Path folder;

    private final Filing filing = new Filing(session, new Prompts() {
        @Override
        public void ask(String question, List<Answer> offered) {
            throw new AssertionError(question);
        }

        @Override
        public void askForFile(FileRequest request, Consumer<Path> then) {
            throw new AssertionError("it has a file already");
        }
    });

    static Stream<String> ids() {
        return Levels.ALL.stream().map(Level::id);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aLevelIsOpenedChangedAndSaved(String id) throws IOException {
        Path file = folder.resolve(id + ".j3o");
        try (InputStream bytes = getClass().getResourceAsStream("/Levels/" + id + ".j3o")) {
            Files.copy(bytes, file);
        }
        filing.startOn(file);
        List<String> things = new ArrayList<>(names());
        List<String> ties = ties();
        assertFalse(Scenes.controls(session.scene()).isEmpty());

        add(Stock.BALL, 0, 8, 0);
        things.add(session.selected().getName());
        filing.save();
        filing.startOn(file);

        assertEquals(things, names());
        assertEquals(ties, ties());
        assertEquals(id, session.scene().getUserData(Level.RULES));
        assertTrue(Surroundings.of(session.scene()).isSea());
        assertTrue(centresAfter(5, things.get(things.size() - 1)).get(0).y < 8, "it runs");
    }

    private List<String> ties() {
        return Scenes.all(session.scene()).stream()
                .flatMap(thing -> Tie.of(thing).stream())
                .map(Tie::title)
                .toList();
    }
}
