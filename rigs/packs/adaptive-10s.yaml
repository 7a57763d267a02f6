# yaml-language-server: $schema=../../schemas/pack.json
# Current protection that follows temperature (Suhariningsih, Yulianda, Sunarno and Nugroho, 2024), on ten
# INR18650-35E cells. Published figures, unless marked [A] (assumed).
title: { en: 10S pack with adaptive current protection, id: Pak baterai 10S dengan proteksi arus adaptif }
manufacturer: Politeknik Elektronika Negeri Surabaya
chemistry: nmc # [A]
cells_in_series: 10
capacity: 2.3 Ah # [A] usable
nominal_voltage: 36 V
mass: 0.6 kg # [A]

cycling:
  charge_voltage: 42 V
  charge_current: 1.5 A
  end_current: C/20 # [A]
  empty_voltage: 30 V # [A]
  discharge_current: 1.5 A # [A]
  ended_by_bms: true # at soc_high and soc_low, long before these voltages

limits:
  max_charge_current: 1.5 A
  max_discharge_current: 8 A

declared:
  # While discharging it opens when this index passes the limit.
  trip_index: 8.75 * abs(current) / 1 A + (temperature - 0 °C) / 1 K
  trip_index_per_ampere: 8.75
  trip_index_limit: 60
  max_charge_temperature: 45 °C
  soc_high: 85 %
  soc_low: 40 %
  trip_tolerance: 3 % # [A]
  trip_temperature_tolerance: 2 K # [A]
  soc_tolerance: 1 % # [A]

# [A] {"v":36.9,"i":1.5,"soc":60.5,"t":29.1,"relay":1,"trip":0}
bms:
  lines: json
  voltage: { signal: v, unit: V }
  current: { signal: i, unit: A }
  positive_current: discharge
  soc: { signal: soc, unit: "%" }
  temperatures: { signal: t, unit: °C }
  contactor: relay
  alarms:
    over_current: { signal: trip, bit: 0 }
    over_temperature: { signal: trip, bit: 1 }
    state_of_charge: { signal: trip, bit: 2 }

assumptions:
  - en: The cells behave as NMC; 2.3 Ah is usable down to 30 V at 1.5 A; the pack weighs 0.6 kg.
    id: Selnya berperilaku seperti NMC; 2,3 Ah dapat dipakai hingga 30 V pada 1,5 A; massa pak 0,6 kg.
  - en: Trip points are within 3 % or 2 K, and the SOC window within 1 point.
    id: Titik pemutusan berada dalam 3 % atau 2 K, dan jendela SOC dalam 1 poin.
  - en: The maker published no serial layout; this one is TestBench's own.
    id: Pembuatnya tidak menerbitkan format serial; yang dipakai di sini buatan TestBench.
