package org.vbdjme.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Crates.assertRefused;

import com.jme3.math.Vector3f;
import com.jme3.scene.VertexBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Values as editors store them and as people type them. */
class TagValueTest {
    @Test
    void aNumberHasManyForms() {
        List.of(
                        200000,
                        200000L,
                        2e5f,
                        2e5,
                        "2e5",
                        " 2E+5\r\n",
                        "200000",
                        "200000,0",
                        "+2,0e5",
                        "\u00a0200000.",
                        "\uff12e5")
                .forEach(raw -> assertEquals(2e5f, new TagValue(raw).number(), raw.toString()));
        List.of("-0,3", "-.3", "\u22120.3", "-0,300", -0.3)
                .forEach(raw -> assertEquals(-0.3f, new TagValue(raw).number(), raw.toString()));
        assertEquals(Float.POSITIVE_INFINITY, new TagValue("Infinity").number());
        assertEquals(8, new TagValue(8.0).whole());
        assertEquals(-1, new TagValue(4294967295L).whole());
        assertEquals(Integer.MAX_VALUE, new TagValue("2147483647").whole());
        assertRefused("whole number", () -> new TagValue(8.5).whole());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "2 kg", "1f", "0x10", "1.000,5", "1,000,000", "200 000", "50%", "1e", "true"})
    void whatIsNoNumberIsRefused(String text) {
        assertRefused("is not a number", () -> new TagValue(text).number());
    }

    @Test
    void aCommaThatMayMarkThousandsIsNotGuessedAt() {
        assertRefused("write 1500 or 1.5", () -> new TagValue("1,500").number());
    }

    @Test
    void aVectorHasManyForms() {
        Vector3f vector = new Vector3f(1, 0.5f, -2);
        List.of(
                        vector,
                        vector.toString(),
                        "1 0.5 -2",
                        "1,0.5,-2",
                        "1 , 0.5 , -2",
                        "[ 1, 0,5, -2 ]",
                        "1;0,5;-2",
                        "1\t0,5\t-2",
                        List.of("1", "0.5", -2.0),
                        new Object[] {1, 0.5, "-2"})
                .forEach(raw -> assertEquals(vector, new TagValue(raw).vector(), raw.toString()));
        List.<Object>of("1,0,5,-2", "1 2", "1 2 inf", 3)
                .forEach(raw -> assertRefused("3 finite numbers", () -> new TagValue(raw).vector()));
    }

    @Test
    void aPowerIsNotRunIntoItsDigits() {
        assertRefused("has a power", () -> new TagValue("10\u2075").number());
        assertRefused("has a power", () -> new TagValue("0 10\u00b2 0").vector());
    }

    @Test
    void oneNumberMayHaveACommaAndAListAnyGaps() {
        assertArrayEquals(new float[] {0.3f}, new TagValue("0,3").oneOrMoreNumbers());
        List.of("0,3 2", "0.3\t2", "0,3;2", "0.3\r\n2", List.of(0.3, 2))
                .forEach(raw -> assertArrayEquals(new float[] {0.3f, 2}, new TagValue(raw).oneOrMoreNumbers()));
    }

    @Test
    void turkishCapitalsNameTheSameChoice() {
        assertEquals(
                VertexBuffer.Type.BindPosePosition,
                new TagValue("B\u0130NDPOSEPOS\u0131T\u0130ON").choice(VertexBuffer.Type.values()));
    }

    /** A pattern that backtracks would take hours over these. */
    @Test
    void aVeryLongValueIsReadOrBrieflyRefused() {
        String spaces = " ".repeat(1 << 20), digits = "1".repeat(1 << 20);
        assertEquals(new Vector3f(1, 2, 3), new TagValue("1" + spaces + "2 3").vector());
        assertRefused("11...\" is not a number", () -> new TagValue(digits + "x").number());
    }

    @Test
    void aFlagHasManyForms() {
        List.of(true, 1, 1.0, " TRUE", "yes").forEach(raw -> assertTrue(new TagValue(raw).flag()));
        List.of(false, 0, 0.0, "False ", "off").forEach(raw -> assertFalse(new TagValue(raw).flag()));
        assertRefused("true or false", () -> new TagValue(2).flag());
    }
}
