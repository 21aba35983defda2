package org.pondplan.input.estimate;

import java.util.List;
import java.util.stream.Stream;
import org.pondplan.input.table.Column;

/** A kind of data file, known by its columns. A timed one has {@code days}, or {@code start} and {@code end}. */
public enum Layout {
    INCREMENTS(true, List.of("L1_cm", "L2_cm"), List.of()),
    FISH(false, List.of("length_cm"), List.of("weight_g", "eggs", "mature")),
    CROPS(true, List.of("stocked", "harvested"), List.of("recorded_deaths", "weight_g")),
    RATES(false, List.of("weight_g", "mortality_per_year"), List.of()),
    PERIODS(true, List.of("recorded_deaths"), List.of()),
    PONDS(
            false,
            List.of("parents", "predators", "recruits"),
            List.of("parent_biomass", "predator_biomass", "fry", "days")),
    CATCHES(
            false,
            List.of("research_catch_kg_per_hour", "effort_million_hours", "fishing_mortality", "predator_biomass_kt"),
            List.of());

    private final boolean timed;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<String> required;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> optional;

    Layout(boolean timed, List<String> required, List<String> optional) {
        this.timed = timed;
        this.required = required;
        this.optional = optional;
    }

    boolean timed() {
        return timed;
    }

    List<Column> columns() {
        return Stream.concat(
                        required.stream().map(name -> new Column(name, true, aliases(name))),
                        optional.stream().map(name -> new Column(name, false, aliases(name))))
                .toList();
    }

    String describe() {
        return String.join(", ", required)
                + (timed ? ", days (or start and end)" : "")
                + (optional.isEmpty() ? "" : "; optionally " + String.join(", ", optional));
    }

    private static List<String> aliases(String column) {
        return switch (column) {
            case "length_cm" -> List.of("longueur_cm", "total_length_cm", "tl_cm", "longueur_totale_cm", "taille_cm");
            case "weight_g" ->
                List.of("poids_g", "body_weight_g", "mean_weight_g", "average_weight_g", "poids_moyen_g");
            case "eggs" -> List.of("œufs", "oeufs");
            case "stocked" -> List.of("empoissonnés", "mis_en_charge", "number_stocked");
            case "harvested" -> List.of("récoltés", "number_harvested");
            case "recorded_deaths" -> List.of("morts_comptés", "morts", "deaths", "dead");
            case "mortality_per_year" -> List.of("mortalité_par_an");
            case "parents" -> List.of("géniteurs");
            case "predators" -> List.of("prédateurs");
            case "recruits" -> List.of("recrues");
            case "parent_biomass" -> List.of("biomasse_géniteurs");
            case "predator_biomass" -> List.of("biomasse_prédateurs");
            case "fry" -> List.of("alevins");
            case "days" -> List.of("jours");
            case "research_catch_kg_per_hour" -> List.of("prise_scientifique_kg_par_heure");
            case "effort_million_hours" -> List.of("effort_millions_heures");
            case "fishing_mortality" -> List.of("mortalité_par_pêche");
            case "predator_biomass_kt" -> List.of("biomasse_prédateurs_kt");
            default -> List.of();
        };
    }
}
