package org.pondplan.input;

import org.pondplan.farm.Asset;
import org.pondplan.farm.Bounds;
import org.pondplan.farm.Finance;
import org.pondplan.farm.Hazards;
import org.pondplan.farm.Loan;
import org.pondplan.farm.Year;
import org.pondplan.input.tree.Field;
import org.pondplan.input.tree.Section;

/** The {@code finance} and {@code risk} of a farm file. */
final class MoneyKeys {
    /** For the longest term; the loan itself holds the grace period to its own. */
    private static final Bounds GRACE_MONTHS = new Bounds(0, Loan.YEARS.max() * Year.MONTHS - 1);

    private MoneyKeys() {}

    static Finance finance(Section keys) {
        Finance usual = Finance.DEFAULT;
        double interestPct = keys.get("interest_pct").number(Finance.RATE_PCT, usual.interestPct());
        return new Finance(
                interestPct,
                keys.get("discount_pct").number(Finance.RATE_PCT, interestPct),
                keys.get("tax_pct").number(Bounds.PERCENT, usual.taxPct()),
                keys.get("years").whole(Finance.YEARS, usual.years()),
                keys.get("pond_life_years").whole(Asset.LIFE_YEARS, usual.pondLifeYears()),
                keys.get("equipment").items().stream()
                        .map(item -> item.section(MoneyKeys::asset))
                        .toList(),
                keys.get("grant").number(Bounds.MONEY, usual.grant()),
                keys.get("own_funds").orNull(field -> field.number(Bounds.MONEY)),
                loan(keys.get("investment_loan"), usual.investmentLoan()),
                loan(keys.get("working_capital_loan"), usual.workingCapitalLoan()),
                keys.get("inflation_pct").number(Finance.INFLATION_PCT, usual.inflationPct()),
                keys.get("drawings_per_month").orNull(field -> field.number(Bounds.MONEY)));
    }

    static Hazards hazards(Section risk) {
        Hazards usual = Hazards.DEFAULT;
        return new Hazards(
                risk.get("crop_loss_pct").number(Hazards.CROP_LOSS_PCT, usual.cropLossPct()),
                risk.get("fish_price_cv_pct").number(Bounds.PERCENT, usual.fishPriceCvPct()),
                risk.get("feed_price_cv_pct").number(Bounds.PERCENT, usual.feedPriceCvPct()));
    }

    private static Asset asset(Section asset) {
        return new Asset(
                asset.get("name").text(),
                asset.get("cost").number(Bounds.MONEY),
                asset.get("life_years").whole(Asset.LIFE_YEARS));
    }

    private static Loan loan(Field field, Loan usual) {
        if (!field.present()) {
            return usual;
        }
        return field.section(loan -> {
            double amount = loan.get("amount").number(Bounds.MONEY);
            int before = field.mistakeCount();
            int years = loan.get("years").whole(Loan.YEARS, usual.years());
            int graceMonths = loan.get("grace_months").whole(GRACE_MONTHS, usual.graceMonths());
            return field.mistakeCount() > before
                    ? usual
                    : field.attempt(() -> new Loan(amount, years, graceMonths), usual);
        });
    }
}
