# An example farm. Put in your own ponds, water and money; docs/guide/files.md lists every key.
# Every figure without a source is assumed.
format: 1
name: Bangladesh example farm
prices: ../price-tables/bangladesh.csv

ponds:
  - {name: Pond 1, area_m2: 1200, built: yes}
  - {name: Pond 2, area_m2: 800, built: yes}

place: {latitude: 24.7, longitude: 90.4}  # near Mymensingh; with elevation_m, it can stand in for the temperature

water:
  # Assumed pond temperatures from January. Tilapia hardly grow in winter.
  temperature_c: [19, 22, 26, 29, 30, 30, 30, 30, 30, 28, 25, 20]

stock:
  strain: improved

operations:
  family_labour_pct: 75
  land_owned: yes

limits:
  working_capital: 200000  # most cash tied up in a cycle
  manure_kg_week: 200  # as it comes: the dung collected from three cows

finance:
  interest_pct: 8.62  # bank lending rate in 2025 (World Bank, FR.INR.LEND); a small farm may pay far more
  inflation_pct: 8.77  # consumer prices in 2025 (World Bank, FP.CPI.TOTL.ZG)
  discount_pct: 22  # assumed: about 12% above inflation
  equipment:
    - {name: Net and scales, cost: 12000, life_years: 4}
    - {name: Water pump, cost: 25000, life_years: 8}

# A choice is one value, a list, or {from, to}. One that is left out is searched over its default range.
choices:
  tilapia_per_m2: {from: 0.8, to: 6}
  # African catfish is banned: https://bangladeshnewsgazette.com/govt-bans-suckermouth-catfish-in-bangladesh/
  predator: none
  manure: cattle_manure
