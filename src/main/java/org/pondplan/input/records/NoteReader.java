package org.pondplan.input.records;

import static org.pondplan.language.Text.say;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Pond;
import org.pondplan.farm.check.Bounds;
import org.pondplan.farm.choice.Sex;
import org.pondplan.farm.crop.Observation.Group;
import org.pondplan.farm.price.Item;
import org.pondplan.farm.price.Price;
import org.pondplan.input.Words;
import org.pondplan.input.records.Note.Event;
import org.pondplan.input.table.Column;
import org.pondplan.input.table.Row;
import org.pondplan.input.text.Names;
import org.pondplan.input.text.Vocabulary;
import org.pondplan.language.Text;

/** Reads the events that one row of the records holds. */
final class NoteReader {
    private static final Column POND = Column.optional("pond", "étang", "bassin", "pond_name", "pond_no", "pond_id");
    static final Column DATE = Column.required("date");
    static final Column EVENT = Column.optional("event", "événement", "opération", "activity", "activité");
    private static final Column GROUP = Column.optional("group", "species", "groupe", "espèce");
    private static final Column SEX = Column.optional("sex", "sexe");
    private static final Column COUNT = Column.optional(
            "count", "number", "nombre", "number_of_fish", "no_of_fish", "nombre_de_poissons", "effectif");
    private static final Column WEIGHT = Column.optional(
            "weight_g",
            "mean_weight_g",
            "poids_g",
            "poids_moyen_g",
            "average_weight_g",
            "average_body_weight_g",
            "mean_body_weight_g",
            "avg_weight_g",
            "abw_g");
    private static final Column LENGTH = Column.optional(
            "length_cm",
            "mean_length_cm",
            "longueur_cm",
            "average_length_cm",
            "total_length_cm",
            "longueur_moyenne_cm");
    private static final Column KG = Column.optional(
            "kg",
            "total_kg",
            "quantité_kg",
            "total_weight_kg",
            "weight_kg",
            "quantity_kg",
            "amount_kg",
            "poids_total_kg",
            "poids_kg");
    private static final Column PROTEIN = Column.optional("protein_pct", "protein", "protéines_pct", "protéines");
    private static final Column REMARK =
            Column.optional("note", "notes", "remarque", "remarks", "comments", "observations");
    static final List<Column> COLUMNS =
            List.of(POND, DATE, EVENT, GROUP, SEX, COUNT, WEIGHT, LENGTH, KG, PROTEIN, REMARK);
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
            .and(Group.MALE, "males", "all male", "male tilapia", "tilapia mâle", "m", "monosex")
            .and(Group.FEMALE, "females", "f", "femelle", "femelles")
            .and(Group.RECRUITS, "young", "recrues", "jeunes")
            .and(Group.CATFISH, "poisson-chat", "silure", "clarias")
            .and(Group.SNAKEHEAD, "poisson-serpent", "parachanna");

    private final Farm farm;
    private final DoubleUnaryOperator weightOfLength;

    private final Text pondNames;
    private final Map<String, Optional<Quantity>> quantities = new HashMap<>();
    private final Map<String, Pond> byName = new HashMap<>();
    private final Map<String, Pond> byLikeness = new HashMap<>();

    NoteReader(Farm farm, DoubleUnaryOperator weightOfLength) {
        this.farm = farm;
        this.weightOfLength = weightOfLength;

        for (Pond pond : farm.ponds()) {
            byName.putIfAbsent(pond.name(), pond);
            byLikeness.putIfAbsent(likeness(pond.name()), pond);
        }
        byLikeness.remove("");
        pondNames = Names.either(farm.ponds().stream().map(Pond::name).toList());
    }

    /** Whether a sheet with these headings holds records. */
    boolean readable(List<String> headings) {
        long known = headings.stream()
                .filter(heading -> quantity(heading).isPresent())
                .count();
        return headings.stream().anyMatch(EVENT::matches) || (known > 0 && 2 * (known + 2) >= headings.size());
    }

    private Optional<Quantity> quantity(String heading) {
        return quantities.computeIfAbsent(heading, Quantity::of);
    }

    /** A row names its event, or else has a column for each quantity. */
    List<Note> notes(Row row) {
        if (!row.offers(EVENT)) {
            return byQuantity(row);
        }
        Event event = row.word(EVENT, EVENTS);
        return List.of(note(
                row,
                event,
                Note.supply(event) ? Group.TILAPIA : group(row),
                material(row, event),
                row.has(COUNT) ? row.whole(COUNT, AMOUNT) : Double.NaN,
                row.repeats(KG) && Note.supply(event) ? 0 : row.number(KG, AMOUNT, Double.NaN),
                row.number(WEIGHT, WEIGHT_G, Double.NaN),
                Double.NaN));
    }

    private List<Note> byQuantity(Row row) {
        Map<Quantity, Double> given = new LinkedHashMap<>();
        for (String heading : row.headings()) {
            Column column = Column.optional(heading);
            quantity(heading)
                    .filter(one -> row.has(column) && !row.repeats(column))
                    .ifPresent(one -> given.merge(
                            one.unitless(),
                            one.kgEach() == 0 ? row.whole(column, AMOUNT) : one.kgEach() * row.number(column, AMOUNT),
                            Double::sum));
        }
        double weightG = row.number(WEIGHT, WEIGHT_G, Double.NaN);
        List<Note> notes = new ArrayList<>();
        boolean weighed = false;
        for (Quantity what : given.keySet().stream()
                .map(Quantity::counted)
                .distinct()
                .sorted(Comparator.comparing(Quantity::event))
                .toList()) {
            double count = given.getOrDefault(what, Double.NaN);
            double kg = given.getOrDefault(what.weighed(), Double.NaN);
            if (Note.supply(what.event()) || count > 0 || kg > 0) {
                boolean takesWeight = !Note.supply(what.event())
                        && what.event() != Event.DEATH
                        && what.group().stockedTilapia();
                weighed |= takesWeight;
                Group group = what.group() == Group.TILAPIA && !what.mixed() && what.event() == Event.STOCK
                        ? stockedSex(row)
                        : what.group();
                notes.add(note(
                        row,
                        what.event(),
                        group,
                        what.material(),
                        count,
                        kg,
                        takesWeight && Note.given(weightG) ? weightG : what.weightG(),
                        what.proteinPct()));
            }
        }
        if (!weighed && (Note.given(weightG) || row.has(LENGTH))) {
            notes.add(note(
                    row,
                    Event.SAMPLE,
                    group(row),
                    Item.MANURE,
                    row.has(COUNT) ? row.whole(COUNT, AMOUNT) : Double.NaN,
                    Double.NaN,
                    weightG,
                    Double.NaN));
        }
        return notes;
    }

    /** The sex says which tilapia, where the group does not. */
    private static Group group(Row row) {
        Group group = row.has(GROUP) ? row.word(GROUP, GROUPS) : Group.TILAPIA;
        return group == Group.TILAPIA && row.has(SEX) ? row.word(SEX, GROUPS) : group;
    }

    /** A sheet of quantities seldom gives the sex, which is then the farm file's. */
    private Group stockedSex(Row row) {
        if (row.has(GROUP) || row.has(SEX)) {
            return group(row);
        }
        Sex today = farm.current() == null ? null : farm.current().sex();
        boolean male =
                today != null ? today == Sex.MALE : farm.choices().sexes().equals(List.of(Sex.MALE));
        row.warn(
                male
                        ? say("the sex is not given, and is taken to be all-male, as in the farm file."
                                + " If not, add a column Sex")
                        : say("the sex is not given, and is taken to be mixed. If not, add a column Sex"));
        return male ? Group.MALE : Group.TILAPIA;
    }

    /** {@code headedPct} is the protein that a feed's heading gives, if it does. */
    private Note note(
            Row row,
            Event event,
            Group group,
            Item material,
            double givenCount,
            double kg,
            double givenG,
            double headedPct) {
        boolean supply = Note.supply(event);
        double count = givenCount;
        double weightG = givenG;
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
        double protein = row.number(PROTEIN, Price.PROTEIN_PCT, headedPct);
        Note note = new Note(row, pond, date, event, group, count, weightG, kg, protein, material);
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
        Pond ofSheet = name.isEmpty() ? byLikeness.get(likeness(row.sheetName())) : null;
        if (ofSheet != null) {
            return ofSheet;
        }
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
