# yaml-language-server: $schema=../../schemas/pack.json
# A 20-cell BMS with active balancing. Published figures, unless marked [A] (assumed).
title: { en: 20S pack with active balancing, id: Pak baterai 20S dengan penyeimbangan aktif }
chemistry: nmc # [A]
cells_in_series: 20
capacity: 10.4 Ah # [A]
nominal_voltage: 72 V # [A]
mass: 5 kg # [A]

cycling: # [A]
  charge_voltage: 83 V
  charge_current: C/2
  end_current: C/20
  empty_voltage: 60 V

limits:
  max_cell_voltage: 4.2 V
  min_cell_voltage: 2.75 V
  max_temperature: 45 °C
  max_charge_current: 10.4 A
  max_discharge_current: 20 A
passive_protection: { kind: fuse, rating: 30 A }

# What the checks in procedures/bms judge it against.
declared: # [A]
  trip_tolerance: 3 %
  trip_temperature_tolerance: 2 K
  balancing_spread: 100 mV # a spread of this size ...
  balancing_time: 24 h # ... is, after this long, ...
  balancing_remainder: 50 % # ... at most this much of what it was

# [A] Each second it prints "BMS," and then these fields, with commas between them.
bms:
  lines:
    format: delimited
    prefix: BMS,
    fields: [v, i, soc, c1..c20, t1..t4, relay, alarms, balancing]
  period: 1 s
  voltage: { signal: v, unit: V }
  current: { signal: i, unit: A }
  positive_current: discharge
  soc: { signal: soc, unit: "%" }
  cells: { signal: c1..c20, unit: V }
  temperatures: { signal: t1..t4, unit: °C }
  contactor: relay
  alarms:
    over_voltage: { signal: alarms, bit: 0 }
    under_voltage: { signal: alarms, bit: 1 }
    over_temperature: { signal: alarms, bit: 2 }
    over_current: { signal: alarms, bit: 3 }
  balancing: { signal: balancing, bit: 0..19 }

assumptions:
  - en: The cells are NMC; the pack has 10.4 Ah, weighs 5 kg and cycles between 60 V and 83 V, charged at C/2.
    id: Selnya NMC; pak berkapasitas 10,4 Ah, bermassa 5 kg, dan bersiklus antara 60 V dan 83 V, diisi pada C/2.
  - en: Trip points are within 3 % or 2 K, and balancing at least halves a spread of 100 mV in 24 h.
    id: Titik pemutusan berada dalam 3 % atau 2 K, dan selisih 100 mV menjadi paling banyak separuhnya dalam 24 jam.
  - en: The maker published no serial layout; this one is TestBench's own.
    id: Pembuatnya tidak menerbitkan format serial; yang dipakai di sini buatan TestBench.
