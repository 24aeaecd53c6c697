package org.vbdjme.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.vbdjme.testing.Running;

/** How a run of the game ended. */
public record Run(int exitCode, String out, String err) {
    /** Runs flags that never get as far as a window. */
    static Run inThisJvm(String... flags) {
        StringWriter out = new StringWriter(), err = new StringWriter();
        int exitCode = Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(flags);
        return new Run(exitCode, out.toString(), err.toString());
    }

    /** Runs the game as a player does, from a folder, with some variables of its environment changed. */
    public static Run inNewJvm(Path folder, Map<String, String> environment, String... flags) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // The run is too short to repay the optimising compiler.
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(flags));
        Path out = folder.resolve("out.txt"), err = folder.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        Process game = builder.start();
        try {
            assertTrue(game.waitFor(Running.PATIENCE_SECONDS, TimeUnit.SECONDS), "the JVM must exit");
        } finally {
            game.destroyForcibly();
        }
        return new Run(game.exitValue(), Files.readString(out), Files.readString(err));
    }

    public void assertSucceeded() {
        assertEquals(0, exitCode, out + err);
        assertEquals(List.of(), complaints());
    }

    /** Checks for one line from the game, with all these words in it, and no stack trace. */
    void assertFailed(int expectedCode, String... words) {
        assertEquals(expectedCode, exitCode, err);
        assertEquals(1, complaints().size(), err);
        for (String word : words) {
            assertTrue(complaints().get(0).contains(word), err);
        }
    }

    /** Leaves out what the JVM and the drivers may print on their own account. */
    private List<String> complaints() {
        return err.lines()
                .filter(line -> line.startsWith("sample-game: ") || line.startsWith("\tat "))
                .toList();
    }
}
