# An example farm. Put in your own ponds, water and money; docs/guide/files.md lists every key.
# Every figure without a source is assumed.
format: 1
name: Côte d'Ivoire example farm
prices: ../price-tables/cote-divoire.csv

ponds:
  - {name: Pond 1, area_m2: 1000}
  - {name: Pond 2, area_m2: 1000}
  - {name: Pond 3, area_m2: 1000}

place: {latitude: 6.8, longitude: -5.3}  # near Yamoussoukro; with elevation_m, it can stand in for the temperature

water:
  temperature_c: 27.5  # assumed; one value, or twelve from January

operations:
  family_labour_pct: 50
  land_owned: yes

limits:
  working_capital: 1500000  # most cash tied up in a cycle
  manure_kg_week: 150  # as it comes: six sacks from a poultry farm

finance:
  interest_pct: 5.29  # bank lending rate in 2016 (World Bank, FR.INR.LEND); a small farm may pay far more
  inflation_pct: 0.72  # consumer prices in 2016 (World Bank, FP.CPI.TOTL.ZG)
  discount_pct: 13  # assumed: about 12% above inflation
  equipment:
    - {name: Net and scales, cost: 150000, life_years: 4}
  investment_loan: {amount: 2000000, years: 5, grace_months: 12}

# A choice is one value, a list, or {from, to}. One that is left out is searched over its default range.
choices:
  tilapia_per_m2: {from: 0.8, to: 6}
  predator: [none, catfish]
  manure: poultry_manure
