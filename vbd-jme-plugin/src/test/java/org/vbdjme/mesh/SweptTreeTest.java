package org.vbdjme.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of searching, against a test of every item. */
class SweptTreeTest {
    private static final int POINTS = 60, ITEMS = 90;

    private final Random random = new Random(1);
    private final float[] rest = scattered(), from = scattered(), to = scattered();

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void searchesFindJustThePathsThatTouchABoxAndPartsKeepTheirOrder(int arity) {
        int[] indices = random.ints(arity * ITEMS, 0, POINTS).toArray();
        SweptTree points = new SweptTree(rest, IntStream.range(0, POINTS).toArray(), 1);
        SweptTree tree = new SweptTree(rest, indices, arity);
        points.fit(from, to);
        tree.fit(points);
        for (int trial = 0; trial < 20; trial++) {
            float x = random.nextFloat(0.2f, 0.7f), y = random.nextFloat(0.2f, 0.7f), z = random.nextFloat(0.2f, 0.7f);
            float[] box = {x, y, z, x + 0.1f, y + 0.1f, z + 0.1f};
            List<Integer> found = visited(visitor -> tree.search(box, 0, visitor));
            assertFalse(found.isEmpty());
            assertEquals(
                    IntStream.range(0, ITEMS)
                            .filter(item -> touches(indices, arity, item, box))
                            .boxed()
                            .toList(),
                    found.stream().sorted().toList());
            assertEquals(found, visited(visitor -> IntStream.range(0, 7)
                    .forEach(part -> tree.searchPart(part, 7, box, visitor))));
            if (arity == 2) {
                int edge = random.nextInt(ITEMS);
                assertEquals(
                        found.stream()
                                .filter(other -> tree.precedes(edge, other))
                                .toList(),
                        visited(visitor -> tree.searchAfter(edge, box, visitor)));
            }
        }
    }

    @Test
    void aBoxTouchesWhatLiesInItsFaceWhateverTheSignOfZero() {
        for (float zero : new float[] {0f, -0f}) {
            SweptTree tree = new SweptTree(new float[] {zero, zero, zero}, new int[] {0}, 1);
            float[] box = {-zero, -zero, -zero, -zero, -zero, -zero};
            assertEquals(List.of(0), visited(visitor -> tree.search(box, 0, visitor)));
        }
    }

    private boolean touches(int[] indices, int arity, int item, float[] box) {
        return IntStream.range(0, 3).allMatch(axis -> {
            var along = IntStream.range(0, 2 * arity)
                    .mapToDouble(i -> (i < arity ? from : to)[3 * indices[arity * item + i % arity] + axis])
                    .summaryStatistics();
            return along.getMin() <= box[axis + 3] && along.getMax() >= box[axis];
        });
    }

    private static List<Integer> visited(Consumer<SweptTree.Visitor> search) {
        List<Integer> items = new ArrayList<>();
        search.accept((item, reach) -> {
            items.add(item);
            return reach;
        });
        return items;
    }

    private float[] scattered() {
        float[] points = new float[3 * POINTS];
        for (int i = 0; i < points.length; i++) {
            points[i] = random.nextFloat();
        }
        return points;
    }
}
