package org.pondplan.input;

import static org.pondplan.language.Text.say;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.pondplan.farm.Bounds;
import org.pondplan.farm.Enclosure;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Labour;
import org.pondplan.farm.Limits;
import org.pondplan.farm.Objective;
import org.pondplan.farm.Operations;
import org.pondplan.farm.Pond;
import org.pondplan.farm.Quantity;
import org.pondplan.farm.Stock;
import org.pondplan.farm.Water;
import org.pondplan.farm.Year;
import org.pondplan.input.table.KeySheet;
import org.pondplan.input.text.Encoding;
import org.pondplan.input.text.Findings;
import org.pondplan.input.text.Months;
import org.pondplan.input.text.Place;
import org.pondplan.input.text.Vocabulary;
import org.pondplan.input.tree.Field;
import org.pondplan.input.tree.FlatTree;
import org.pondplan.input.tree.Node;
import org.pondplan.input.tree.Section;
import org.pondplan.input.tree.TextTree;
import org.pondplan.language.Language;
import org.pondplan.language.Text;

/** Reads a farm file, in YAML, in JSON or as a workbook. */
public final class FarmReader {
    private static final int FORMAT = 1;
    private static final int MAX_MEGABYTES = 1;

    private FarmReader() {}

    public static FarmFile read(Source source, Consumer<Text> warnings) {
        return read(source, Language.ENGLISH, warnings);
    }

    public static FarmFile read(Source source, Language language, Consumer<Text> warnings) {
        Findings findings = new Findings(source.name(), warnings);
        Optional<KeySheet> sheet = KeySheet.of(source);
        if (sheet.isEmpty()) {
            return read(source.name(), parse(source, findings, warnings), false, language, findings);
        }
        FlatTree flat = new FlatTree(source.name(), findings);
        sheet.get().addTo(flat, findings);
        return read(source.name(), flat.root(), sheet.get().comesWith(PriceRow.COLUMNS), language, findings);
    }

    /** Reads the flat form: dotted keys such as {@code ponds[1].area_m2}, whose blank values are absent. */
    public static FarmFile read(String origin, Map<String, String> keys, Language language, Consumer<Text> warnings) {
        Findings findings = new Findings(origin, warnings);
        FlatTree flat = new FlatTree(origin, findings);
        keys.forEach((key, value) -> flat.add(key, value, Place.wholeFile(origin)));
        return read(origin, flat.root(), false, language, findings);
    }

    /** The flat form of a farm file, in its order. Keys and values are not checked, so that a form can mend them. */
    public static Map<String, String> keys(Source source) {
        Findings findings = new Findings(source.name(), warning -> {});
        FlatTree flat = new FlatTree(source.name(), findings);
        KeySheet.of(source)
                .ifPresentOrElse(
                        sheet -> sheet.addTo(flat, findings),
                        () -> flat.addAll(parse(source, findings, warning -> {})));
        findings.finish();
        return flat.keys();
    }

    private static Node parse(Source source, Findings findings, Consumer<Text> warnings) {
        source.requireAtMost(MAX_MEGABYTES, say("the file is too large; a farm file may have {0} MB"));
        String text = Encoding.of(source.name(), source.bytes(), warnings).decode(source.bytes());
        return TextTree.parse(source.name(), text, findings);
    }

    private static FarmFile read(
            String origin, Node document, boolean priceSheet, Language language, Findings findings) {
        Field root = Field.root(document, findings);
        FarmFile file = root.section(top -> {
            checkFormat(top.get("format"), findings);
            return new FarmFile(
                    farm(top, stem(origin), language),
                    top.get("prices").orNull(Field::text),
                    top.get("profile").orNull(Field::text),
                    origin,
                    root.places(),
                    priceSheet && !top.get("prices").present(),
                    language);
        });
        findings.finish();
        return file;
    }

    /** A newer file is refused before its new keys are reported as unknown. */
    private static void checkFormat(Field format, Findings findings) {
        if (format.whole(new Bounds(1, Integer.MAX_VALUE), FORMAT) > FORMAT) {
            format.refuse(say("this version of Pondplan reads format {0}. Install a newer version", FORMAT));
            findings.finish();
        }
    }

    private static String stem(String path) {
        String name = Source.fileName(path);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private static Farm farm(Section top, String defaultName, Language language) {
        return new Farm(
                top.get("name").text(defaultName),
                ponds(top.get("ponds"), language),
                top.get("water").section(FarmReader::water),
                top.get("stock").section(FarmReader::stock),
                top.get("operations").section(FarmReader::operations),
                top.get("limits").section(FarmReader::limits),
                top.get("choices").section(ChoiceKeys::choices),
                top.get("finance").section(MoneyKeys::finance),
                top.get("risk").section(MoneyKeys::hazards),
                top.get("objective").word(Words.OBJECTIVES, Objective.EXPECTED_PROFIT),
                top.get("schedule").section(ScheduleKeys::terms));
    }

    private static List<Pond> ponds(Field list, Language language) {
        List<Field> items = list.items();
        if (!Farm.POND_COUNT.contains(items.size())) {
            list.refuse(say("it must list {0} ponds, each with its area_m2", Farm.POND_COUNT));
            return List.of(new Pond("", Pond.AREA_M2.min(), false));
        }
        List<Pond> ponds = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Field item : items) {
            ponds.add(item.section(pond -> {
                String name =
                        pond.get("name").text(say("Pond {0}", ponds.size() + 1).in(language));
                if (!name.isEmpty() && !names.add(name)) {
                    pond.get("name").refuse(say("another pond is called {0}, and each needs its own name", name));
                }
                return new Pond(
                        name,
                        pond.get("area_m2").number(Pond.AREA_M2),
                        pond.get("built").word(Vocabulary.YES_NO, false));
            }));
        }
        return ponds;
    }

    private static Water water(Section water) {
        return new Water(
                temperatures(water.get("temperature_c")),
                water.get("salinity_ppt").number(Water.SALINITY_PPT, 0),
                water.get("aeration").word(Vocabulary.YES_NO, false),
                water.get("enclosure").word(Words.ENCLOSURES, Enclosure.POND));
    }

    private static List<Double> temperatures(Field field) {
        List<Double> values = field.items().stream()
                .map(item -> item.number(Water.TEMPERATURE_C))
                .toList();
        if (values.size() == Year.MONTHS && !field.hasGaps()) {
            return values;
        }
        if (values.size() != 1 || field.hasGaps()) {
            field.refuse(say("give one temperature, or twelve from January"));
        }
        return Collections.nCopies(Year.MONTHS, values.isEmpty() ? Water.TEMPERATURE_C.min() : values.get(0));
    }

    private static Stock stock(Section stock) {
        return new Stock(
                stock.get("strain").word(Words.STRAINS, Stock.DEFAULT.strain()),
                stock.get("all_male_pct").number(Stock.ALL_MALE_PCT, Stock.DEFAULT.allMalePct()));
    }

    private static Operations operations(Section keys) {
        Operations usual = Operations.DEFAULT;
        return new Operations(
                keys.get("idle_days").whole(Operations.IDLE_DAYS, usual.idleDays()),
                keys.get("stocking_month").orNull(FarmReader::month),
                keys.get("feeding_days_per_week").whole(Operations.FEEDING_DAYS_PER_WEEK, usual.feedingDaysPerWeek()),
                keys.get("lime_kg_ha").number(Operations.LIME_KG_HA, usual.limeKgHa()),
                keys.get("labour_days").section(FarmReader::labour),
                keys.get("family_labour_pct").number(Bounds.PERCENT, usual.familyLabourPct()),
                keys.get("land_owned").word(Vocabulary.YES_NO, usual.landOwned()),
                keys.get("marketing_pct").number(Operations.MARKETING_PCT, usual.marketingPct()),
                keys.get("repairs_pct").number(Bounds.PERCENT, usual.repairsPct()));
    }

    static int month(Field field) {
        OptionalInt month = Months.parse(field.written());
        if (month.isEmpty()) {
            field.refuse(say("it must be a month's name, or its number {0}", Operations.MONTH));
        }
        return month.orElse(1);
    }

    private static Labour labour(Section days) {
        Labour usual = Labour.DEFAULT;
        return new Labour(
                days.get("per_pond_week").number(Labour.DAYS, usual.perPondWeek()),
                days.get("per_ha_week").number(Labour.DAYS, usual.perHaWeek()),
                days.get("per_ha_cycle").number(Labour.DAYS, usual.perHaCycle()),
                days.get("per_tonne_input").number(Labour.DAYS, usual.perTonneInput()),
                days.get("per_tonne_fish").number(Labour.DAYS, usual.perTonneFish()));
    }

    private static Limits limits(Section limits) {
        return new Limits(
                limits.get("working_capital").orNull(field -> field.number(Bounds.MONEY)),
                limits.get("feed_kg").orNull(field -> field.number(Limits.FEED_KG)),
                limits.get("min_fish_weight_g").orNull(field -> field.number(Limits.FISH_WEIGHT_G)),
                limits.get("latest_harvest_day").orNull(field -> field.whole(Quantity.HARVEST_DAY.bounds())));
    }
}
