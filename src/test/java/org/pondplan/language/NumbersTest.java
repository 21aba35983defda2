package org.pondplan.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class NumbersTest {
    private static List<Object> samples() {
        return List.of(
                Numbers.whole(-1_234_567.4),
                Numbers.decimals(new BigDecimal("1234.5"), 1),
                Numbers.plain(1200.25),
                Numbers.percent("12"),
                Numbers.month(8),
                Numbers.shortMonth(7),
                Numbers.date(LocalDate.of(2026, 3, 9)),
                Numbers.singular(1.5));
    }

    @Test
    void english() {
        assertThat(samples())
                .containsExactly("-1,234,567", "1,234.5", "1200.25", "12%", "August", "Jul", "2026-03-09", false);
    }

    @Test
    void french() {
        assertThat(Language.FRENCH.during(NumbersTest::samples))
                .containsExactly(
                        "-1\u00a0234\u00a0567",
                        "1\u00a0234,5",
                        "1200,25",
                        "12\u00a0%",
                        "août",
                        "juil.",
                        "09/03/2026",
                        true);
    }
}
