# An example farm. Put in your own ponds, water and money; docs/guide/files.md lists every key.
# Every figure without a source is assumed.
format: 1
name: Philippines example farm
prices: ../price-tables/philippines.csv

ponds:
  - {name: Pond 1, area_m2: 2500, built: yes}
  - {name: Pond 2, area_m2: 2500, built: yes}

place: {latitude: 15.5, longitude: 120.9}  # Central Luzon; with elevation_m, it can stand in for the temperature

water:
  temperature_c: [26, 26, 27, 29, 30, 30, 29, 28, 28, 28, 27, 26]  # assumed; one value, or twelve from January

stock:
  strain: improved

operations:
  family_labour_pct: 50
  land_owned: yes

limits:
  working_capital: 200000  # most cash tied up in a cycle
  manure_kg_week: 200  # as it comes: eight sacks from a poultry farm

finance:
  interest_pct: 7.1  # bank lending rate in 2019 (World Bank, FR.INR.LEND); a small farm may pay far more
  inflation_pct: 2.39  # consumer prices in 2019 (World Bank, FP.CPI.TOTL.ZG)
  discount_pct: 15  # assumed: about 12% above inflation
  equipment:
    - {name: Net and scales, cost: 12000, life_years: 4}
    - {name: Water pump, cost: 25000, life_years: 8}

# A choice is one value, a list, or {from, to}. One that is left out is searched over its default range.
choices:
  tilapia_per_m2: {from: 0.8, to: 6}
  predator: [none, catfish]
  manure: poultry_manure
