package org.vbdjme.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** How the editor asks the designer. Neither method waits, and if the designer cancels, nothing is called. */
interface Prompts {
    /** A button. */
    record Answer(String label, Runnable action) {}

    /**
     * What a file is wanted for.
     *
     * @param verb the label of the button that chooses
     * @param extensions those of the files to list
     * @param name what the name's field starts with
     */
    record FileRequest(String title, String verb, List<String> extensions, Path folder, String name) {}

    /** Asks a question that can also be cancelled. With no answers, it only tells. */
    void ask(String question, List<Answer> answers);

    void askForFile(FileRequest request, Consumer<Path> then);
}
