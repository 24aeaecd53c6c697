package org.vbdjme.mesh;

import java.util.Arrays;

/**
 * A list of lists in compressed rows: row r is {@code items[starts[r]]} up to {@code items[starts[r + 1]]}.
 *
 * @param starts where each row begins, and then where the last one ends
 * @param items all the rows, end to end
 */
public record Adjacency(int[] starts, int[] items) {
    /** Returns, for each value below {@code rows}, the places in {@code values} that hold it. Skips negative ones. */
    public static Adjacency placesOf(int[] values, int rows) {
        int[] starts = new int[rows + 1];
        for (int value : values) {
            if (value >= 0) {
                starts[value + 1]++;
            }
        }
        for (int row = 0; row < rows; row++) {
            starts[row + 1] += starts[row];
        }
        int[] items = new int[starts[rows]];
        int[] next = starts.clone();
        for (int place = 0; place < values.length; place++) {
            if (values[place] >= 0) {
                items[next[values[place]]++] = place;
            }
        }
        return new Adjacency(starts, items);
    }

    /** Returns, for each vertex, the elements of {@code arity} vertices that name it, in ascending order. */
    static Adjacency elementsOf(int[] vertices, int arity) {
        Adjacency places = placesOf(vertices, Arrays.stream(vertices).max().orElse(-1) + 1);
        Arrays.setAll(places.items, i -> places.items[i] / arity);
        return places;
    }

    /** Returns, for each vertex, the others that share a tet with it, in ascending order. */
    public static Adjacency neighbours(int[] tets, int vertexCount) {
        Adjacency corners = placesOf(tets, vertexCount);
        int[] starts = new int[vertexCount + 1];
        int[] items = new int[3 * tets.length];
        int[] seenBy = new int[vertexCount];
        Arrays.fill(seenBy, -1);
        int count = 0;
        for (int v = 0; v < vertexCount; v++) {
            seenBy[v] = v;
            for (int corner : corners.row(v)) {
                for (int k = 1; k < 4; k++) {
                    int other = tets[corner ^ k];
                    if (seenBy[other] != v) {
                        seenBy[other] = v;
                        items[count++] = other;
                    }
                }
            }
            starts[v + 1] = count;
            Arrays.sort(items, starts[v], count);
        }
        return new Adjacency(starts, Arrays.copyOf(items, count));
    }

    /** Returns the number of rows. */
    public int rows() {
        return starts.length - 1;
    }

    /** Returns the length of a row. */
    public int size(int row) {
        return starts[row + 1] - starts[row];
    }

    int item(int row, int i) {
        return items[starts[row] + i];
    }

    int shorter(int row, int other) {
        return size(row) <= size(other) ? row : other;
    }

    /** Returns a copy of a row. */
    public int[] row(int row) {
        return Arrays.copyOfRange(items, starts[row], starts[row + 1]);
    }

    /** Reads the rows as a graph's neighbours, and numbers its connected parts from 0. */
    int[] components() {
        int[] parts = new int[rows()];
        Arrays.fill(parts, -1);
        int[] stack = new int[rows()];
        for (int seed = 0, count = 0; seed < rows(); seed++) {
            if (parts[seed] < 0) {
                parts[seed] = count++;
                stack[0] = seed;
                for (int top = 1; top > 0; ) {
                    for (int other : row(stack[--top])) {
                        if (parts[other] < 0) {
                            parts[other] = parts[seed];
                            stack[top++] = other;
                        }
                    }
                }
            }
        }
        return parts;
    }

    /**
     * Reads the rows as a graph's neighbours, and gives each connected part that bears a label a number of its own.
     *
     * @param labels equally many for each row; negative ones are kept as they are
     */
    int[] splitLabels(int[] labels) {
        int width = labels.length / rows(), count = 0;
        int[] split = new int[labels.length], stack = new int[rows()];
        Arrays.fill(split, -1);
        for (int seed = 0; seed < labels.length; seed++) {
            if (labels[seed] < 0 || split[seed] >= 0) {
                continue;
            }
            split[seed] = count;
            stack[0] = seed / width;
            for (int top = 1; top > 0; ) {
                int row = stack[--top];
                for (int i = starts[row]; i < starts[row + 1]; i++) {
                    for (int place = width * items[i]; place < width * (items[i] + 1); place++) {
                        if (labels[place] == labels[seed] && split[place] < 0) {
                            split[place] = count;
                            stack[top++] = items[i];
                        }
                    }
                }
            }
            count++;
        }
        return split;
    }

    /** Returns the place, among all the items, of one in a sorted row. */
    int find(int row, int item) {
        return Arrays.binarySearch(items, starts[row], starts[row + 1], item);
    }
}
