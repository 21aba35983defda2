package org.pondplan.input;

import static org.pondplan.language.Text.say;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pondplan.farm.Asset;
import org.pondplan.farm.BadInputException;
import org.pondplan.farm.Bounds;
import org.pondplan.farm.Farm;
import org.pondplan.farm.Finance;
import org.pondplan.farm.Hazards;
import org.pondplan.farm.Limits;
import org.pondplan.farm.Loan;
import org.pondplan.farm.Operations;
import org.pondplan.farm.Pond;
import org.pondplan.farm.Quantity;
import org.pondplan.farm.Stock;
import org.pondplan.farm.Water;
import org.pondplan.input.table.Column;
import org.pondplan.input.table.Row;
import org.pondplan.input.text.Months;
import org.pondplan.input.text.Vocabulary;

/** The optional columns of a sites file, laid over the farm file. An empty cell keeps the farm's value. */
final class SiteOverrides {
    private static final Column PONDS = Column.optional("ponds", "étangs");
    private static final Column BUILT = Column.optional("built", "construit");
    private static final Column SALINITY = Column.optional("salinity_ppt", "salinité_ppt");
    private static final Column AERATION = Column.optional("aeration");
    private static final Column STRAIN = Column.optional("strain", "souche");
    private static final Column ALL_MALE = Column.optional("all_male_pct", "mâles_pct");
    private static final Column IDLE_DAYS = Column.optional("idle_days", "jours_de_repos");
    private static final Column STOCKING_MONTH = Column.optional("stocking_month", "mois_empoissonnement");
    private static final Column LIME = Column.optional("lime_kg_ha", "chaux_kg_ha");
    private static final Column FAMILY_LABOUR = Column.optional("family_labour_pct", "travail_familial_pct");
    private static final Column LAND_OWNED = Column.optional("land_owned", "propriétaire");
    private static final Column MARKETING = Column.optional("marketing_pct", "frais_de_vente_pct");
    private static final Column WORKING_CAPITAL = Column.optional("working_capital", "fonds_de_roulement");
    private static final Column FEED_KG = Column.optional("feed_kg", "aliment_kg");
    private static final Column MIN_WEIGHT = Column.optional("min_fish_weight_g", "poids_minimum_g");
    private static final Column LATEST_DAY = Column.optional("latest_harvest_day", "dernier_jour_de_récolte");
    private static final Column INTEREST = Column.optional("interest_pct", "intérêt_pct");
    private static final Column DISCOUNT = Column.optional("discount_pct", "actualisation_pct");
    private static final Column TAX = Column.optional("tax_pct", "impôt_pct");
    private static final Column EQUIPMENT = Column.optional("equipment", "matériel");
    private static final Column GRANT = Column.optional("grant", "subvention");
    private static final Column OWN_FUNDS = Column.optional("own_funds", "apport");
    private static final Column INVESTMENT_LOAN = Column.optional("investment_loan", "prêt_investissement");
    private static final Column WORKING_LOAN = Column.optional("working_capital_loan", "prêt_fonds_de_roulement");
    private static final Column INFLATION = Column.optional("inflation_pct");
    private static final Column DRAWINGS = Column.optional("drawings_per_month", "prélèvements_par_mois");
    private static final Column CROP_LOSS = Column.optional("crop_loss_pct", "perte_de_récolte_pct");

    static final List<Column> COLUMNS = List.of(
            PONDS,
            BUILT,
            SALINITY,
            AERATION,
            STRAIN,
            ALL_MALE,
            IDLE_DAYS,
            STOCKING_MONTH,
            LIME,
            FAMILY_LABOUR,
            LAND_OWNED,
            MARKETING,
            WORKING_CAPITAL,
            FEED_KG,
            MIN_WEIGHT,
            LATEST_DAY,
            INTEREST,
            DISCOUNT,
            TAX,
            EQUIPMENT,
            GRANT,
            OWN_FUNDS,
            INVESTMENT_LOAN,
            WORKING_LOAN,
            INFLATION,
            DRAWINGS,
            CROP_LOSS);

    /** Of equipment that the farm file does not list. Assumed. */
    private static final int EQUIPMENT_LIFE_YEARS = 5;

    private final Row row;
    private final FarmFile file;
    private final double scale;
    private final List<String> inheritedMoney = new ArrayList<>();

    /** {@code scale} multiplies the amounts of money and feed that are taken from the farm file. */
    SiteOverrides(Row row, FarmFile file, double scale) {
        this.row = row;
        this.file = file;
        this.scale = scale;
    }

    Farm farm(String name, double areaM2, List<Double> temperatureC) {
        Farm farm = file.farm();
        Water water = farm.water();
        Hazards hazards = farm.hazards();
        return new Farm(
                name,
                ponds(farm, areaM2),
                new Water(
                        temperatureC,
                        row.number(SALINITY, Water.SALINITY_PPT, water.salinityPpt()),
                        yesOrNo(AERATION, water.aeration()),
                        water.enclosure()),
                new Stock(
                        row.has(STRAIN)
                                ? row.word(STRAIN, Words.STRAINS)
                                : farm.stock().strain(),
                        row.number(ALL_MALE, Stock.ALL_MALE_PCT, farm.stock().allMalePct())),
                operations(farm.operations()),
                limits(farm.limits()),
                farm.choices(),
                finance(farm.finance()),
                new Hazards(
                        row.number(CROP_LOSS, Hazards.CROP_LOSS_PCT, hazards.cropLossPct()),
                        hazards.fishPriceCvPct(),
                        hazards.feedPriceCvPct()),
                farm.objective(),
                farm.schedule());
    }

    /** Known once {@link #farm} has run. */
    List<String> inheritedMoney() {
        return List.copyOf(inheritedMoney);
    }

    private List<Pond> ponds(Farm farm, double areaM2) {
        if (!row.has(PONDS)) {
            return farm.ponds().stream()
                    .map(pond -> pond(pond.name(), pond.areaM2() * areaM2 / farm.areaM2(), pond.built()))
                    .toList();
        }
        int count = row.whole(PONDS, Farm.POND_COUNT);
        boolean built = farm.ponds().stream().allMatch(Pond::built);
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> pond(say("Pond {0}", i).in(file.language()), areaM2 / count, built))
                .toList();
    }

    private Pond pond(String name, double areaM2, boolean built) {
        if (!Pond.AREA_M2.contains(areaM2)) {
            throw new BadInputException(say(
                    "area_m2 gives a pond of {0} m2, and a pond must be {1} m2. Give the site's"
                            + " number of ponds in a column called ponds",
                    Math.round(areaM2), Pond.AREA_M2));
        }
        return new Pond(name, areaM2, row.sound() && yesOrNo(BUILT, built));
    }

    private Operations operations(Operations usual) {
        return new Operations(
                row.has(IDLE_DAYS) ? row.whole(IDLE_DAYS, Operations.IDLE_DAYS) : usual.idleDays(),
                row.has(STOCKING_MONTH) ? Integer.valueOf(month()) : usual.stockingMonth(),
                usual.feedingDaysPerWeek(),
                row.number(LIME, Operations.LIME_KG_HA, usual.limeKgHa()),
                usual.labour(),
                row.number(FAMILY_LABOUR, Bounds.PERCENT, usual.familyLabourPct()),
                yesOrNo(LAND_OWNED, usual.landOwned()),
                row.number(MARKETING, Operations.MARKETING_PCT, usual.marketingPct()),
                usual.repairsPct());
    }

    private int month() {
        OptionalInt month = Months.parse(row.text(STOCKING_MONTH));
        if (month.isEmpty()) {
            row.refuse(STOCKING_MONTH, say("it must be a month's name, or its number {0}", Operations.MONTH));
        }
        return month.orElse(1);
    }

    private Limits limits(Limits usual) {
        Double feedKg = usual.feedKg();
        return new Limits(
                optionalMoney(WORKING_CAPITAL, usual.workingCapital()),
                optional(FEED_KG, Limits.FEED_KG, feedKg == null ? null : feedKg * scale),
                optional(MIN_WEIGHT, Limits.FISH_WEIGHT_G, usual.minFishWeightG()),
                row.has(LATEST_DAY)
                        ? Integer.valueOf(row.whole(LATEST_DAY, Quantity.HARVEST_DAY.bounds()))
                        : usual.latestHarvestDay());
    }

    private Finance finance(Finance usual) {
        double interestPct = row.number(INTEREST, Finance.RATE_PCT, usual.interestPct());
        // As in the farm file, a discount rate that is not given follows the interest.
        boolean ownDiscount = file.places().containsKey("finance.discount_pct");
        return new Finance(
                interestPct,
                row.number(DISCOUNT, Finance.RATE_PCT, ownDiscount ? usual.discountPct() : interestPct),
                row.number(TAX, Bounds.PERCENT, usual.taxPct()),
                usual.years(),
                usual.pondLifeYears(),
                equipment(usual.equipment()),
                money(GRANT, usual.grant()),
                optionalMoney(OWN_FUNDS, usual.ownFunds()),
                loan(INVESTMENT_LOAN, usual.investmentLoan()),
                loan(WORKING_LOAN, usual.workingCapitalLoan()),
                row.number(INFLATION, Finance.INFLATION_PCT, usual.inflationPct()),
                optionalMoney(DRAWINGS, usual.drawingsPerMonth()));
    }

    /** The cell is the cost of all the equipment, which the farm's items share in proportion. */
    private List<Asset> equipment(List<Asset> usual) {
        double usualCost = usual.stream().mapToDouble(Asset::cost).sum();
        double cost = money(EQUIPMENT, usualCost);
        if (usualCost == 0) {
            return cost == 0
                    ? usual
                    : List.of(new Asset(say("asset|Equipment").in(file.language()), cost, EQUIPMENT_LIFE_YEARS));
        }
        return usual.stream()
                .map(asset -> new Asset(asset.name(), asset.cost() * (cost / usualCost), asset.lifeYears()))
                .toList();
    }

    private Loan loan(Column column, Loan usual) {
        return new Loan(money(column, usual.amount()), usual.years(), usual.graceMonths());
    }

    private double money(Column column, double usual) {
        if (!row.has(column) && usual > 0) {
            inheritedMoney.add(column.name());
        }
        return row.number(column, Bounds.MONEY, usual * scale);
    }

    private @Nullable Double optionalMoney(Column column, @Nullable Double usual) {
        return usual == null ? optional(column, Bounds.MONEY, null) : Double.valueOf(money(column, usual));
    }

    private @Nullable Double optional(Column column, Bounds bounds, @Nullable Double usual) {
        return row.has(column) ? Double.valueOf(row.number(column, bounds)) : usual;
    }

    private boolean yesOrNo(Column column, boolean usual) {
        return row.has(column) ? row.word(column, Vocabulary.YES_NO) : usual;
    }
}
