package org.pondplan.input;

import static org.pondplan.language.Text.say;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pondplan.farm.Choices;
import org.pondplan.farm.Quantity;
import org.pondplan.farm.Span;
import org.pondplan.input.text.Vocabulary;
import org.pondplan.input.text.WrittenNumber;
import org.pondplan.input.tree.Field;
import org.pondplan.input.tree.Section;

/** The {@code choices} of a farm file. */
final class ChoiceKeys {
    private static final Vocabulary<Double> LEVELS =
            Vocabulary.of(Choices.LOW_FEEDING_LEVEL, "low", "faible").and(Choices.HIGH_FEEDING_LEVEL, "high", "élevé");

    private ChoiceKeys() {}

    static Choices choices(Section choices) {
        Map<Quantity, Span> spans = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            Field field = choices.get(quantity.key());
            if (field.present()) {
                spans.put(quantity, span(field, quantity));
            }
        }
        return new Choices(
                spans,
                each(choices.get("sex"), item -> item.word(Words.SEXES)),
                each(choices.get("predator"), item -> item.word(Words.PREDATORS)),
                each(choices.get("feed"), item -> Words.feedName(item.text())));
    }

    private static Span span(Field field, Quantity quantity) {
        Span standIn = Span.of(quantity.bounds().min());
        if (!field.isSection()) {
            List<Double> values = each(field, item -> value(item, quantity));
            return values.isEmpty() ? standIn : new Span.Listed(values);
        }
        return field.section(ends -> {
            int before = field.mistakeCount();
            double from = value(ends.get("from"), quantity);
            double to = value(ends.get("to"), quantity);
            return field.mistakeCount() > before ? standIn : field.attempt(() -> new Span.Between(from, to), standIn);
        });
    }

    private static double value(Field field, Quantity quantity) {
        if (quantity == Quantity.FEEDING_LEVEL
                && WrittenNumber.parse(field.written()).isEmpty()) {
            return LEVELS.find(field.written()).orElseGet(() -> {
                field.refuse(say("it must be low, high or a number {0}", quantity.bounds()));
                return LEVELS.first();
            });
        }
        return switch (quantity) {
            case HARVEST_DAY -> field.whole(quantity.bounds());
            case FEEDING_LEVEL -> field.share(quantity.bounds());
            default -> field.number(quantity.bounds());
        };
    }

    private static <T> List<T> each(Field field, Function<Field, T> reader) {
        List<Field> items = field.items();
        if (field.present() && items.isEmpty()) {
            field.refuse(say("give at least one value, or leave the key out to have it searched"));
        }
        return items.stream().map(reader).toList();
    }
}
