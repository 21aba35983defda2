# An example farm. Put in your own ponds, water and money; docs/guide/files.md lists every key.
# Every figure without a source is assumed.
format: 1
name: Congo example farm
prices: ../price-tables/congo.csv

ponds:
  - {name: Pond 1, area_m2: 500}
  - {name: Pond 2, area_m2: 500}

place: {latitude: -4.2, longitude: 15.2}  # near Brazzaville; with elevation_m, it can stand in for the temperature

water:
  temperature_c: 25.5  # assumed; one value, or twelve from January

operations:
  family_labour_pct: 100
  land_owned: yes

limits:
  working_capital: 400000  # most cash tied up in a cycle
  manure_kg_week: 140  # as it comes: the manure of five pigs

finance:
  interest_pct: 15  # assumed; no published rate was found
  inflation_pct: 2.4  # consumer prices in 2025 (World Bank, FP.CPI.TOTL.ZG)
  equipment:
    - {name: Net and scales, cost: 100000, life_years: 4}

# A choice is one value, a list, or {from, to}. One that is left out is searched over its default range.
choices:
  tilapia_per_m2: {from: 0.8, to: 6}
  predator: [none, catfish]
  manure: pig_manure
