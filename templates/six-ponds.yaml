# Six ponds that share one purse and one market: an example for `pondplan schedule`. See docs/guide/schedule.md.
# Every figure is assumed.
format: 1
name: Six-pond example farm
prices: ../price-tables/kenya.csv

ponds:
  - {name: Pond 1, area_m2: 1000, built: yes}
  - {name: Pond 2, area_m2: 1000, built: yes}
  - {name: Pond 3, area_m2: 800, built: yes}
  - {name: Pond 4, area_m2: 800, built: yes}
  - {name: Pond 5, area_m2: 600}
  - {name: Pond 6, area_m2: 600}

water:
  temperature_c: [27, 28, 28, 27, 26, 25, 25, 25, 26, 27, 27, 27]

operations:
  family_labour_pct: 50
  land_owned: yes

limits:
  manure_kg_week: 600  # as it comes: the dung collected from nine cows
  working_capital: 300000  # most cash in the ponds at once

schedule:
  years: 2
  start_month: January
  market_kg_per_month: 1000  # one value, or twelve from January
  fingerlings_per_month: 10000

finance:
  equipment:
    - {name: Net and scales, cost: 20000, life_years: 4}
  investment_loan: {amount: 150000, years: 5, grace_months: 12}

choices:
  tilapia_per_m2: {from: 0.8, to: 6}
  predator: [none, catfish]
  manure: cattle_manure
