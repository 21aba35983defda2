format: 1
name: Étangs du lac
prices: tables/prices.csv
profile: lake.yaml
objective: cautious_profit
ponds:
  - name: North
    area_m2: 800
    built: true
  - area_m2: 1200.5
water:
  temperature_c: [20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31]
  salinity_ppt: 2
  aeration: yes
  enclosure: tank
stock: {strain: improved, all_male_pct: 95}
operations:
  idle_days: 14
  stocking_month: March
  feeding_days_per_week: 5
  lime_kg_ha: 300
  family_labour_pct: 40
  land_owned: true
  marketing_pct: 3
  repairs_pct: 4
  labour_days: {per_pond_week: 1, per_ha_week: 2, per_ha_cycle: 3, per_tonne_input: 4, per_tonne_fish: 6}
limits: {working_capital: 6000, feed_kg: 900, min_fish_weight_g: 120, latest_harvest_day: 300}
choices:
  tilapia_per_m2: {from: 0.5, to: 6}
  stocking_weight_g: [20, 5]
  predator_per_ha: 400
  predator_weight_g: 40
  feeding_level: {from: low, to: high}
  manure_kg_ha_week: [0, 500]
  harvest_day: {from: 90, to: 330}
  sex: male
  predator: [none, catfish]
  feed: [none, Grower Mash]
finance:
  interest_pct: 18
  discount_pct: 9
  tax_pct: 25
  years: 8
  pond_life_years: 15
  equipment:
    - {name: Seine, cost: 150, life_years: 3}
  grant: 500
  own_funds: 700
  investment_loan: {amount: 2000, years: 4, grace_months: 6}
  working_capital_loan: {amount: 300}
risk: {crop_loss_pct: 8, fish_price_cv_pct: 10, feed_price_cv_pct: 20}
schedule:
  years: 3
  start_month: April
  dry_months: [Dec-Feb, 7]
  market_kg_per_month: [100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1100, 1200]
  fingerlings_per_month: 4000
  cash_ceiling: 5500
  drying_days: 10
