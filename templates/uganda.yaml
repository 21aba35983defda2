# An example farm. Put in your own ponds, water and money; docs/guide/files.md lists every key.
# Every figure without a source is assumed.
format: 1
name: Uganda example farm
prices: ../price-tables/uganda.csv

ponds:
  - {name: Pond 1, area_m2: 800}
  - {name: Pond 2, area_m2: 800}

place: {latitude: 0.4, longitude: 32.6}  # near Kampala; with elevation_m, it can stand in for the temperature

water:
  temperature_c: 25  # assumed; one value, or twelve from January

operations:
  family_labour_pct: 50
  land_owned: yes

limits:
  working_capital: 5000000  # most cash tied up in a cycle
  manure_kg_week: 200  # as it comes: the dung collected from three cows

finance:
  interest_pct: 19.85  # bank lending rate in 2018 (World Bank, FR.INR.LEND)
  inflation_pct: 2.62  # consumer prices in 2018 (World Bank, FP.CPI.TOTL.ZG)
  equipment:
    - {name: Net and scales, cost: 700000, life_years: 4}
  investment_loan: {amount: 4000000, years: 5, grace_months: 12}

# A choice is one value, a list, or {from, to}. One that is left out is searched over its default range.
choices:
  tilapia_per_m2: {from: 0.8, to: 6}
  predator: [none, catfish]
  manure: cattle_manure
