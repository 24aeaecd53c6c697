package org.vbdjme.benchmark.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Rewrites the tables and the plots of docs/validation.md. */
public final class Validation {
    private Validation() {}

    /** Takes the folder of the manual, that of the test meshes, and the names of some tables if not all are wanted. */
    public static void main(String[] arguments) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Logger.getLogger("").setLevel(Level.SEVERE);
        Path page = Path.of(arguments[0], "validation.md"),
                images = Path.of(arguments[0], "images"),
                meshes = Path.of(arguments[1]);
        Map<String, Supplier<Table>> tables = new LinkedHashMap<>();
        tables.put("descent", () -> Convergence.ofDescent(images.resolve("descent.png")));
        tables.put("pendulums", () -> Pendulums.swing(images.resolve("pendulums.png")));
        tables.put("recovery", Extremes::stretch);
        tables.put("masses", Extremes::massRatio);
        tables.put("sag", Statics::sag);
        tables.put("twist", Statics::twist);
        tables.put("pull", Statics::pull);
        tables.put("cloth", Races::curtain);
        tables.put("blocks", () -> Convergence.ofXpbd(images.resolve("blocks.png")));
        tables.put("scramble", Extremes::scramble);
        tables.put("beam", Races::beam);
        if (Files.isDirectory(meshes)) {
            tables.put("colours", () -> Colours.count(meshes));
        } else {
            System.out.println("There are no meshes in " + meshes + ", so the table of colours stays as it is.");
        }
        List<String> wanted = List.of(arguments).subList(2, arguments.length);
        for (Map.Entry<String, Supplier<Table>> entry : tables.entrySet()) {
            if (wanted.isEmpty() || wanted.contains(entry.getKey())) {
                String table = entry.getValue().get().toString();
                System.out.println(entry.getKey() + "\n" + table);
                Files.writeString(page, withTable(Files.readString(page), entry.getKey(), table));
            }
        }
    }

    private static String withTable(String page, String name, String table) {
        String start = "<!-- " + name + " -->";
        int from = page.indexOf(start), to = page.indexOf("<!-- end -->", from);
        if (from < 0 || to < 0) {
            throw new IllegalStateException("The page has no place marked " + start);
        }
        return page.substring(0, from) + start + "\n" + table + page.substring(to);
    }
}
