# An example farm. Put in your own ponds, water and money; docs/guide/files.md lists every key.
# Every figure without a source is assumed.
format: 1
name: Kenya example farm
prices: ../price-tables/kenya.csv

ponds:
  - {name: Pond 1, area_m2: 600}
  - {name: Pond 2, area_m2: 600}

place: {latitude: 0.3, longitude: 34.8}  # the west; with elevation_m, it can stand in for the temperature

water:
  temperature_c: 25  # assumed; one value, or twelve from January

operations:
  family_labour_pct: 50
  land_owned: yes

limits:
  working_capital: 120000  # most cash tied up in a cycle
  manure_kg_week: 200  # as it comes: the dung collected from three cows

finance:
  interest_pct: 16.59  # bank lending rate in 2024 (World Bank, FR.INR.LEND)
  inflation_pct: 4.49  # consumer prices in 2024 (World Bank, FP.CPI.TOTL.ZG)
  equipment:
    - {name: Net and scales, cost: 20000, life_years: 4}
  investment_loan: {amount: 150000, years: 5, grace_months: 12}

# A choice is one value, a list, or {from, to}. One that is left out is searched over its default range.
choices:
  tilapia_per_m2: {from: 0.8, to: 6}
  predator: [none, catfish]
  manure: cattle_manure
