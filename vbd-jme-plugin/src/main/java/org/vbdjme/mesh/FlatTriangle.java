package org.vbdjme.mesh;

/**
 * A triangle of cloth at rest, laid out in a plane: the squares of the sides opposite each corner, and the area.
 *
 * @param firmness the factor on its stiffness; a sliver would otherwise lock its three corners in a line
 */
public record FlatTriangle(double[] squares, double area, double firmness) {
    /** Heights, as shares of the longest side: the least that a triangle is given, and that below which it softens. */
    private static final double THINNEST = 0.005, SLIVER = 0.05;

    static FlatTriangle of(Triangle t) {
        double[] squares = {t.b().distanceSquared(t.c()), t.c().distanceSquared(t.a()), t.a().distanceSquared(t.b())};
        double longest = Math.max(squares[0], Math.max(squares[1], squares[2]));
        double given = 2 * t.area() / longest, height = Math.max(given, THINNEST);
        for (int k = 0, base = longest == squares[0] ? 0 : longest == squares[1] ? 1 : 2; k < 3; k++) {
            squares[k] += k == base ? 0 : (height * height - given * given) * longest;
        }
        return new FlatTriangle(squares, height * longest / 2, Math.min(1, height / SLIVER));
    }

    /**
     * Returns the area that is nearest to a corner; in an obtuse triangle, a half or a quarter. Thirds would make a
     * grid's corners differ in mass, by the way that its diagonals run, and a level curtain would swing crooked.
     */
    double shareOf(int corner) {
        int next = (corner + 1) % 3, last = (corner + 2) % 3;
        double sum = squares[0] + squares[1] + squares[2];
        if (2 * Math.max(squares[0], Math.max(squares[1], squares[2])) > sum) {
            return area / (2 * squares[corner] > sum ? 2 : 4);
        }
        return (squares[next] * (sum - 2 * squares[next]) + squares[last] * (sum - 2 * squares[last])) / (32 * area);
    }

    /** Returns the length of the side opposite a corner. */
    public double base(int corner) {
        return Math.sqrt(squares[corner]);
    }

    /** Returns the corner's distance from that side. */
    public double height(int corner) {
        return 2 * area / base(corner);
    }

    /** Returns where the corner's altitude meets that side, from 0 at the next corner to 1 at the one after. */
    public double foot(int corner) {
        return (squares[corner] + squares[(corner + 2) % 3] - squares[(corner + 1) % 3]) / (2 * squares[corner]);
    }
}
