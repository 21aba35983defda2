package org.pondplan.input.records;

import static org.pondplan.language.Text.say;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Pond;
import org.pondplan.farm.check.Bounds;
import org.pondplan.farm.choice.Choice;
import org.pondplan.farm.crop.Observation.Group;
import org.pondplan.farm.crop.RecordedCrop;
import org.pondplan.farm.price.Item;
import org.pondplan.farm.price.Price;
import org.pondplan.input.Source;
import org.pondplan.input.Words;
import org.pondplan.input.records.Note.Event;
import org.pondplan.input.table.Column;
import org.pondplan.input.table.Row;
import org.pondplan.input.table.Table;
import org.pondplan.input.text.Names;
import org.pondplan.input.text.Place;
import org.pondplan.input.text.Vocabulary;
import org.pondplan.language.Text;

/** Reads a farm's records: one table with a row for each event, for any number of ponds and cycles. */
public final class RecordsReader {
    /** The sheet that a farmer fills in. */
    public static final String BLANK = "pond,date,event,group,count,weight_g,length_cm,kg,protein_pct,note\n";

    /** How to fill it in: a phrase to say. */
    @SuppressWarnings("StringConcatToTextBlock") // Phrases are found in the source as plain literals.
    public static final Text GUIDE =
            say("Write a row for each event, with the pond's name from the farm file, such as:\n"
                    + "  pond,date,event,group,count,weight_g,length_cm,kg,protein_pct,note\n"
                    + "  Pond 1,2026-03-02,stock,male,900,10,,,,all-male; write tilapia for mixed sexes\n"
                    + "  Pond 1,2026-04-01,feed,,,,,18,30,kg since the last feed row\n"
                    + "  Pond 1,2026-04-01,manure,cattle,,,,200,,kg as it comes; with no kind named it is dry litter\n"
                    + "  Pond 1,2026-04-01,fertiliser,urea,,,,6,,kg since the last urea row\n"
                    + "  Pond 1,2026-04-01,sample,,30,38,,,,mean weight of 30 fish\n"
                    + "  Pond 1,2026-04-09,death,,12,,,,,\n"
                    + "  Pond 1,2026-08-03,partial_harvest,,150,,,36,,the rest stay in the pond\n"
                    + "  Pond 1,2026-09-14,harvest,,610,,,170,,");

    private static final Column POND = Column.optional("pond", "étang", "bassin");
    private static final Column DATE = Column.required("date");
    private static final Column EVENT = Column.required("event", "événement", "opération");
    private static final Column GROUP = Column.optional("group", "species", "groupe", "espèce");
    private static final Column COUNT = Column.optional("count", "number", "nombre");
    private static final Column WEIGHT = Column.optional("weight_g", "mean_weight_g", "poids_g", "poids_moyen_g");
    private static final Column LENGTH = Column.optional("length_cm", "mean_length_cm", "longueur_cm");
    private static final Column KG = Column.optional("kg", "total_kg", "quantité_kg");
    private static final Column PROTEIN = Column.optional("protein_pct", "protein", "protéines_pct", "protéines");
    private static final Column REMARK = Column.optional("note", "notes", "remarque");
    private static final int MAX_ROWS = 200_000;
    private static final int MAX_CROP_DAYS = 1_000_000;
    private static final Bounds AMOUNT = new Bounds(0, 1e8);
    private static final Bounds WEIGHT_G = new Bounds(0.05, 5000);
    private static final Bounds LENGTH_CM = new Bounds(1, 60);
    /** Assumed: count times mean weight may differ from the kg by this factor before one must be a slip. */
    private static final double AGREEMENT = 1.25;

    private static final Vocabulary<Event> EVENTS = Vocabulary.ofKeys(Event.values())
            .and(Event.STOCK, "stocking", "stocked", "empoissonnement", "mise en charge")
            .and(Event.SAMPLE, "sampling", "échantillon", "pêche de contrôle")
            .and(Event.FEED, "feeding", "aliment", "alimentation")
            .and(Event.MANURE, "fumier", "fumure")
            .and(Event.FERTILISER, "fertilizer", "engrais")
            .and(Event.DEATH, "deaths", "dead", "mortality", "mort", "morts", "mortalité")
            .and(Event.HARVEST, "harvested", "récolte", "vidange")
            .and(Event.PARTIAL_HARVEST, "partial", "thinning", "récolte partielle", "pêche partielle")
            .and(Event.TRANSFER, "transferred", "transfert");
    private static final Vocabulary<Group> GROUPS = Vocabulary.ofKeys(Group.values())
            .and(Group.TILAPIA, "mixed", "mixte")
            .and(Group.MALE, "males", "all male", "male tilapia", "tilapia mâle")
            .and(Group.FEMALE, "females", "femelle", "femelles")
            .and(Group.RECRUITS, "young", "recrues", "jeunes")
            .and(Group.CATFISH, "poisson-chat", "silure", "clarias")
            .and(Group.SNAKEHEAD, "poisson-serpent", "parachanna");

    private final Farm farm;
    private final DoubleUnaryOperator weightOfLength;
    private final Consumer<Text> warnings;
    private final Text pondNames;
    private final Map<String, Pond> byName = new HashMap<>();
    private final Map<String, Pond> byLikeness = new HashMap<>();

    /** {@code weightOfLength} gives the mean weight in g of tilapia of a mean length in cm. */
    public RecordsReader(Farm farm, DoubleUnaryOperator weightOfLength, Consumer<Text> warnings) {
        this.farm = farm;
        this.weightOfLength = weightOfLength;
        this.warnings = warnings;
        for (Pond pond : farm.ponds()) {
            byName.putIfAbsent(pond.name(), pond);
            byLikeness.putIfAbsent(likeness(pond.name()), pond);
        }
        byLikeness.remove("");
        pondNames = Names.either(farm.ponds().stream().map(Pond::name).toList());
    }

    /** Crops with no harvest run on to {@code today}, or else to the last date in the records. */
    public List<RecordedCrop> read(Source source, @Nullable LocalDate today) {
        if (source.bytes().length < 2 * BLANK.length()
                && new String(source.bytes(), StandardCharsets.UTF_8)
                        .replaceAll("[^a-z]", "")
                        .equals(BLANK.replaceAll("[^a-z]", ""))) {
            throw Place.wholeFile(source.name()).refusal(say("there are no records yet. {0}", GUIDE));
        }
        Table table = Table.read(
                        source, List.of(POND, DATE, EVENT, GROUP, COUNT, WEIGHT, LENGTH, KG, PROTEIN, REMARK), warnings)
                .atMost(MAX_ROWS);
        List<Row> rows = new ArrayList<>();
        // With a row refused, the rest would give errors that follow only from its absence.
        return table.map(
                row -> {
                    rows.add(row);
                    return note(row);
                },
                notes -> notes.size() < rows.size() ? List.of() : crops(source.name(), notes, today));
    }

    private List<RecordedCrop> crops(String file, List<Note> notes, @Nullable LocalDate today) {
        Map<Pond, CropDiary> open = new LinkedHashMap<>();
        List<CropDiary> diaries = new ArrayList<>();
        for (Note note : notes) {
            CropDiary diary = open.get(note.pond());
            if (today != null && note.date().isAfter(today)) {
                note.row().refuse(DATE, say("that is after --today, {0}", today));
            } else if (diary != null && note.date().isBefore(diary.last().date())) {
                note.row()
                        .refuse(
                                DATE,
                                say(
                                        "dates are out of order: {0} has {1} for the same pond",
                                        diary.last().row().name(), diary.last().date()));
            } else if (note.event() == Event.STOCK && (diary == null || diary.harvested())) {
                CropDiary next = new CropDiary(farm, note);
                diaries.add(next);
                open.put(note.pond(), next);
            } else if (diary == null) {
                note.row()
                        .refuse(say(
                                "this {0} comes before any stocking of {1}; put a stock row above it",
                                note.event().key(), note.pond().name()));
            } else {
                diary.add(note);
            }
        }
        LocalDate end = today != null
                ? today
                : notes.stream().map(Note::date).max(Comparator.naturalOrder()).orElse(LocalDate.EPOCH);
        double longest = Choice.HARVEST_DAY.bounds().max();
        if (diaries.stream()
                        .mapToDouble(diary -> Math.min(longest, diary.days(end)))
                        .sum()
                > MAX_CROP_DAYS) {
            throw Place.wholeFile(file)
                    .refusal(say("the cycles add up to more than {0} days. Keep only the latest", MAX_CROP_DAYS));
        }
        return diaries.stream().flatMap(diary -> diary.close(end).stream()).toList();
    }

    private Note note(Row row) {
        Event event = row.word(EVENT, EVENTS);
        boolean supply = event == Event.FEED || event == Event.MANURE || event == Event.FERTILISER;
        Group group = !supply && row.has(GROUP) ? row.word(GROUP, GROUPS) : Group.TILAPIA;
        double count = row.has(COUNT) ? row.whole(COUNT, AMOUNT) : Double.NaN;
        double kg = row.number(KG, AMOUNT, Double.NaN);
        double weightG = row.number(WEIGHT, WEIGHT_G, Double.NaN);
        double lengthCm = row.number(LENGTH, LENGTH_CM, Double.NaN);
        if (!supply && count > 0 && kg > 0) {
            double meanG = 1000 * kg / count;
            if (Math.abs(Math.log(meanG / weightG)) > Math.log(AGREEMENT) || !WEIGHT_G.contains(meanG)) {
                row.refuse(
                        KG,
                        say(
                                "with this count the fish would weigh {0} g each. Check count, weight_g and kg",
                                Math.round(meanG)));
            }
            weightG = Note.given(weightG) ? weightG : meanG;
        }
        if (!Note.given(weightG) && Note.given(lengthCm)) {
            if (group.predator()) {
                row.refuse(LENGTH, say("lengths can be used only for tilapia. Give weight_g"));
            }
            weightG = weightOfLength.applyAsDouble(lengthCm);
        }
        if (!Note.given(count) && event != Event.SAMPLE) {
            count = 1000 * kg / weightG;
        }
        Pond pond = pond(row);
        LocalDate date = row.date(DATE);
        double protein = row.number(PROTEIN, Price.PROTEIN_PCT, Double.NaN);
        Note note = new Note(row, pond, date, event, group, count, weightG, kg, protein, material(row, event));
        Text missing = missing(note);
        if (row.sound() && !missing.isEmpty()) {
            row.refuse(missing.with(event.key()));
        }
        return note;
    }

    /** The group of a manure or fertiliser row names it. A manure with no known name is dry litter, as in release 1. */
    private static Item material(Row row, Event event) {
        if (event == Event.FERTILISER) {
            return row.word(GROUP, Words.FERTILISERS);
        }
        Optional<Item> manure = Words.MANURES.find(row.text(GROUP));
        if (event == Event.MANURE && manure.isEmpty() && row.has(GROUP)) {
            row.warn(
                    GROUP,
                    say("it is taken as dry poultry litter. The kinds are {0}", Names.either(Words.MANURES.names())));
        }
        return manure.orElse(Item.MANURE);
    }

    /** Empty, or a phrase with a slot for the event. */
    private static Text missing(Note note) {
        return switch (note.event()) {
            case STOCK ->
                note.count() > 0 && note.weightG() > 0
                        ? Text.NONE
                        : say("a {0} row needs a count, and weight_g, length_cm or kg");
            case SAMPLE ->
                note.weightG() > 0 ? Text.NONE : say("a {0} row needs weight_g, length_cm, or both count and kg");
            case FEED, MANURE, FERTILISER -> Note.given(note.kg()) ? Text.NONE : say("a {0} row needs kg");
            case PARTIAL_HARVEST, TRANSFER ->
                Note.given(note.count()) || Note.given(note.kg()) ? Text.NONE : say("a {0} row needs a count or kg");
            case DEATH -> Note.given(note.count()) ? Text.NONE : say("a {0} row needs a count");
            case HARVEST ->
                Note.given(note.count()) || Note.given(note.kg()) || Note.given(note.weightG())
                        ? Text.NONE
                        : say("a {0} row needs a count, kg or weight_g");
        };
    }

    private Pond pond(Row row) {
        String name = row.text(POND);
        if (name.isEmpty() && farm.ponds().size() == 1) {
            return farm.ponds().get(0);
        }
        Pond pond = byName.containsKey(name) ? byName.get(name) : byLikeness.get(likeness(name));
        if (pond == null) {
            row.refuse(POND, say("it must be a pond of the farm file: {0}", pondNames));
            return farm.ponds().get(0);
        }
        return pond;
    }

    /** A pond with no name of its own is Pond 1 in English and Étang 1 in French, and the records may say either. */
    private static String likeness(String name) {
        return Names.fold(name).replaceFirst("^etang(?=\\d+$)", "pond");
    }
}
