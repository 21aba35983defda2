package org.pondplan.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pondplan.Heard;

class NumbersTest {
    private static List<String> samples(Language language) {
        return Stream.of(
                        Numbers.whole(-1_234_567.4),
                        Numbers.decimals(new BigDecimal("1234.5"), 1),
                        Numbers.plain(1200.25),
                        Numbers.percent(Text.of(12)),
                        Numbers.month(8),
                        Numbers.shortMonth(7),
                        Numbers.date(LocalDate.of(2026, 3, 9)),
                        Numbers.counted(1.5, Text.of("one"), Text.of("many")))
                .map(language::show)
                .toList();
    }

    @Test
    void english() {
        assertThat(samples(Language.ENGLISH))
                .containsExactly("-1,234,567", "1,234.5", "1200.25", "12%", "August", "Jul", "2026-03-09", "many");
    }

    @Test
    void french() {
        assertThat(samples(Heard.FRENCH))
                .containsExactly(
                        "-1\u00a0234\u00a0567",
                        "1\u00a0234,5",
                        "1200,25",
                        "12\u00a0%",
                        "août",
                        "juil.",
                        "09/03/2026",
                        "one");
    }
}
