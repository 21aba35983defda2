package org.pondplan.input.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pondplan.farm.choice.Feed;
import org.pondplan.farm.crop.Observation.Group;
import org.pondplan.farm.price.Item;
import org.pondplan.input.Words;
import org.pondplan.input.records.Note.Event;
import org.pondplan.input.text.Names;
import org.pondplan.input.text.Vocabulary;

/**
 * What a column of a daily sheet holds, as its heading tells: "Males stocked, 5 g", "Feed 30% (kg)", "Morts". A figure
 * that the heading does not give is not a number.
 *
 * @param mixed whether the heading says that the tilapia are of both sexes
 * @param kgEach the kg in one of its units; 0 if it counts fish
 */
record Quantity(
        Event event, Group group, boolean mixed, Item material, double weightG, double proteinPct, double kgEach) {
    private static final int LONGEST = 100;
    private static final Pattern SIZE = Pattern.compile("(\\d+(?:[.,]\\d+)?) ?g\\b");
    private static final Pattern PROTEIN = Pattern.compile("(\\d+(?:[.,]\\d+)?) ?%(?: (?:de )?proteine?s?)?");
    private static final Pattern UNIT = Pattern.compile("[ _(\\[]+(?:in |en )?(kg|g|t|tonnes)[)\\]]?$");
    private static final Pattern COUNTING = Pattern.compile("numbers?|nombre|count|no|nb|pcs|pieces");
    private static final Pattern FILLER = Pattern.compile(
            "|of|de|d|des|du|en|mis|fish|poissons?|tilapias?|total|given|used|donnee?s?|distribuee?|quantity"
                    + "|quantite|amount|fingerlings|alevins|all|weight|poids");

    private static final Vocabulary<Event> EVENTS = Vocabulary.of(
                    Event.STOCK, "stock", "stocked", "stocking", "charge", "empoissonnement", "empoissonnés")
            .and(Event.HARVEST, "harvest", "harvested", "récolte", "récoltés", "sold", "vendus")
            .and(Event.PARTIAL_HARVEST, "partial harvest", "récolte partielle")
            .and(Event.TRANSFER, "transfer", "transferred", "transfert", "transférés")
            .and(Event.DEATH, "dead", "death", "deaths", "mortality", "mortalities", "mort", "morts", "mortalité")
            .and(Event.FEED, "feed", "feeds", "fed", "aliment", "aliments");

    private static final Vocabulary<Group> GROUPS = Vocabulary.of(Group.TILAPIA, "mixed", "mixte", "mixtes")
            .and(Group.MALE, "male", "males")
            .and(Group.FEMALE, "females", "femelles")
            .and(Group.RECRUITS, "recruits", "young", "jeunes")
            .and(Group.CATFISH, "catfish", "silure", "silures")
            .and(Group.SNAKEHEAD, "snakehead", "serpent");

    /** Empty unless every word of the heading is understood. */
    static Optional<Quantity> of(String heading) {
        String plain = Names.plain(heading.substring(0, Math.min(LONGEST, heading.length())));
        double weightG = number(SIZE.matcher(plain));
        double proteinPct = number(PROTEIN.matcher(plain));
        Matcher unit = UNIT.matcher(PROTEIN.matcher(SIZE.matcher(plain).replaceAll(""))
                .replaceAll("")
                .strip());
        double kgEach = !unit.find()
                ? 0
                : unit.group(1).equals("kg") ? 1 : unit.group(1).equals("g") ? 0.001 : 1000;
        String name = unit.replaceFirst("").strip();
        Optional<Item> material = Words.MANURES.find(name).or(() -> Words.FERTILISERS.find(name));
        if (material.isPresent()) {
            Event event = material.get().manure() ? Event.MANURE : Event.FERTILISER;
            return Optional.of(new Quantity(
                    event, Group.TILAPIA, false, material.get(), Double.NaN, Double.NaN, kgEach == 0 ? 1 : kgEach));
        }
        List<String> words = new ArrayList<>(List.of(name.split("[^a-z0-9]+", -1)));
        boolean counting = words.removeIf(COUNTING.asMatchPredicate());
        Optional<Group> group =
                words.stream().flatMap(word -> GROUPS.find(word).stream()).findFirst();
        words.removeIf(FILLER.asMatchPredicate().or(word -> GROUPS.find(word).isPresent()));
        Optional<Feed> feed = Feed.USUAL.stream()
                .filter(usual -> words.stream().anyMatch(word -> named(word, usual)))
                .findFirst();
        feed.ifPresent(usual -> words.removeIf(word -> named(word, usual)));
        Event event = feed.isPresent() && words.isEmpty()
                ? Event.FEED
                : EVENTS.find(String.join(" ", words)).orElse(null);
        boolean removal = event == Event.HARVEST || event == Event.PARTIAL_HARVEST;
        // A bare "Harvest" could be kg or fish.
        if (event == null || (removal && kgEach == 0 && !counting && !name.matches(".*\\b(?:fish|poissons)\\b.*"))) {
            return Optional.empty();
        }
        return Optional.of(new Quantity(
                event,
                group.orElse(Group.TILAPIA),
                group.isPresent() && event == Event.STOCK,
                Item.MANURE,
                weightG,
                Note.given(proteinPct) ? proteinPct : feed.map(Feed::proteinPct).orElse(Double.NaN),
                event == Event.FEED && kgEach == 0 ? 1 : kgEach));
    }

    /** The same thing as a number of fish. */
    Quantity counted() {
        return in(0);
    }

    /** The same thing in kg. */
    Quantity weighed() {
        return in(1);
    }

    /** One or the other, whatever the unit of weight. */
    Quantity unitless() {
        return kgEach == 0 ? this : weighed();
    }

    private Quantity in(double kg) {
        return new Quantity(event, group, mixed, material, weightG, proteinPct, kg);
    }

    private static boolean named(String word, Feed feed) {
        return Words.FEEDS
                .find(word)
                .or(() -> Words.FEEDS.find(word.replaceFirst("s$", "")))
                .filter(feed.name()::equals)
                .isPresent();
    }

    private static double number(Matcher found) {
        return found.find() ? Double.parseDouble(found.group(1).replace(',', '.')) : Double.NaN;
    }
}
