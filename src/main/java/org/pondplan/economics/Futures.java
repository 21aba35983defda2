package org.pondplan.economics;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pondplan.economics.ledger.Budget;
import org.pondplan.economics.ledger.Category;
import org.pondplan.economics.ledger.CropLedger;
import org.pondplan.economics.ledger.Ledger;
import org.pondplan.economics.ledger.LedgerEntry;
import org.pondplan.economics.ledger.Overheads;
import org.pondplan.farm.Hazards;
import org.pondplan.farm.term.Year;
import org.pondplan.pond.NormalScores;
import org.pondplan.pond.Range;

/**
 * The ways a plan may turn out, by Monte Carlo. Each is one farm from the model's range of error, living through the
 * whole plan with new fish and feed prices each year and a chance of losing each crop. One mishap strikes all the ponds
 * that are harvested in a month. They do not depend on how the plan is paid for.
 */
public final class Futures {
    /** One farm's books, made once for all its draws. {@code feed} is each crop's cost of feed. */
    private record Books(CashBook cash, Budget budget, List<Double> feed) {
        static Books of(Ledger ledger, int years) {
            Stream<Double> feed = ledger.crops().stream().map(crop -> crop.total(Category.FEED, LedgerEntry::amount));
            return new Books(new CashBook(ledger, years), ledger.budget(), feed.toList());
        }
    }

    private record Outcome(double cycleLoss, double npv, boolean missed) {}

    private final List<Books> farms;
    private final long[] seeds;

    public Futures(List<Ledger> farms, int years, long seed) {
        this.farms =
                farms.parallelStream().map(ledger -> Books.of(ledger, years)).toList();
        seeds = new SplittableRandom(seed).longs(Risk.DRAWS).toArray();
    }

    Risk risk(BusinessPlan plan) {
        List<Outcome> all = draws(plan).parallel().map(Draw::outcome).toList();
        return new Risk(
                all.stream().mapToDouble(Outcome::cycleLoss).sum() / Risk.DRAWS,
                (double) all.stream().filter(draw -> draw.npv() < 0).count() / Risk.DRAWS,
                (double) all.stream().filter(Outcome::missed).count() / Risk.DRAWS,
                Range.of(all.stream().mapToDouble(Outcome::npv)));
    }

    /** Whether its {@link Risk#missedPayment} is above a chance. It stops drawing as soon as that is known. */
    public boolean missesMoreThan(double chance, BusinessPlan plan) {
        return draws(plan)
                .filter(Draw::missed)
                .skip((long) (chance * Risk.DRAWS))
                .findFirst()
                .isPresent();
    }

    private Stream<Draw> draws(BusinessPlan plan) {
        return IntStream.range(0, Risk.DRAWS)
                .mapToObj(i -> new Draw(farms.get(i % farms.size()), plan, new SplittableRandom(seeds[i])));
    }

    private static final class Draw {
        private final Books books;
        private final double ownFunds;
        private final Accounts accounts;

        /** By month of the plan. */
        private final double[] fish;

        private final double[] feed;
        private final double[] luck;

        Draw(Books books, BusinessPlan plan, SplittableRandom random) {
            this.books = books;
            ownFunds = plan.ownFunds();
            CashBook book = books.cash();
            List<CashBook.Period> periods = book.periods();
            Hazards hazards = book.ledger().overheads().hazards();
            int months = book.years() * Year.MONTHS;
            fish = yearlyPrices(months, hazards.fishPriceCvPct(), random);
            feed = yearlyPrices(months, hazards.feedPriceCvPct(), random);
            luck = new double[months + 1];
            Arrays.setAll(luck, month -> random.nextDouble());
            accounts = new Accounts(
                    book,
                    plan.accounts().funding(),
                    i -> luck[periods.get(i).month()] < book.kept(i)
                            ? fish[periods.get(i).month()]
                            : 0,
                    i -> feed[periods.get(i).month()]);
        }

        Outcome outcome() {
            return new Outcome(shareThatLose(), new Appraisal(accounts, books.budget()).npv(), missed());
        }

        boolean missed() {
            Funding funding = accounts.funding();
            // Own funds that were worked out are "as much as it takes" to reach the first sale.
            int firstPeriod =
                    funding.finance().ownFunds() == null ? books.cash().periodsToFirstSale() : 0;
            return funding.lastPayment() > 0
                    && ownFunds
                                    + accounts.lowestCash(firstPeriod, funding.lastPayment())
                                            .cash()
                            < 0;
        }

        private double shareThatLose() {
            Ledger ledger = books.cash().ledger();
            Overheads overheads = ledger.overheads();
            double fixed = overheads.costPerYear()
                    * ledger.days()
                    / Year.DAYS
                    / ledger.crops().size();
            int harvests = 0;
            int losses = 0;
            for (int i = 0; i < ledger.crops().size(); i++) {
                CropLedger crop = ledger.crops().get(i);
                for (int day = crop.occupancy().harvestedOn();
                        books.cash().monthOf(day) < luck.length;
                        day += ledger.days()) {
                    int month = books.cash().monthOf(day);
                    double sales = luck[month] * crop.grossSales() < crop.sales() ? crop.grossSales() * fish[month] : 0;
                    harvests++;
                    losses += sales * (1 - overheads.marketingShare())
                                    < crop.costs() + fixed + books.feed().get(i) * (feed[month] - 1)
                            ? 1
                            : 0;
                }
            }
            return (double) losses / Math.max(1, harvests);
        }
    }

    /** A log-normal factor for each month, which changes once a year. */
    private static double[] yearlyPrices(int months, double cvPct, SplittableRandom random) {
        double logSd = Math.sqrt(Math.log1p(Math.pow(cvPct / 100, 2)));
        double[] factors = new double[months + 1];
        for (int month = 1; month <= months; month += Year.MONTHS) {
            Arrays.fill(factors, month, month + Year.MONTHS, NormalScores.factor(random.nextGaussian(), logSd));
        }
        return factors;
    }
}
