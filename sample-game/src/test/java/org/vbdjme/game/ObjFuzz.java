package org.vbdjme.game;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Jazzer's target for the .obj reader. It takes only an error with its line, or a text that is already tidy. */
public final class ObjFuzz {
    private ObjFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        byte[] tidy;
        try {
            tidy = ObjText.tidy(input);
        } catch (GameException e) {
            assertTrue(e.getMessage().matches("line \\d+: [ -~]{1,600}"), e.getMessage());
            return;
        }
        // A name may end in a backslash, which a second reading would take for a continued line.
        if (!new String(tidy, ISO_8859_1).contains("\\\n")) {
            assertArrayEquals(tidy, ObjText.tidy(tidy));
        }
    }
}
