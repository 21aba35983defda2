format: 1
traits:
  growth: {value: 1.05, source: "calibrate on records.csv, 2 cycles"}
  mortality: 0.8
  recruitment: 1.2
  predation: 0.9
  growth_sd: 0.15
  mortality_sd: 0.4
  recruitment_sd: 0.35
  predation_sd: 0.3
  k_per_year: 2.5
  l_infinity_cm: 32
  weight_a: 0.02
  weight_b: 3.01
  maturity_length_cm: 14
  mortality_at_1_g: 2.2
  mortality_exponent: -0.3
