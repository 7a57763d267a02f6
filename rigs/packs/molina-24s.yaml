# yaml-language-server: $schema=../../schemas/pack.json
# The motorcycle pack on which the draft standard was tried in 2019. Published figures, unless marked [A] (assumed).
title: { en: Molina 24S motorcycle pack, id: Pak baterai sepeda motor Molina 24S }
manufacturer: Molina workshop, Institut Teknologi Sepuluh Nopember
vehicle: motorcycle
chemistry: nmc # [A]
cells_in_series: 24
capacity: 36 Ah # its display also showed 38 Ah
nominal_voltage: 86.4 V # [A] 3.6 V a cell
mass: 18 kg # [A]

cycling: # [A]
  charge_voltage: 98.4 V
  charge_current: 9 A
  end_current: 1.8 A
  empty_voltage: 67.2 V
  discharge_current: 18 A

limits:
  max_voltage: 100 V
  min_voltage: 60 V
  max_temperature: 45 °C
  max_charge_current: 10 A
  max_discharge_current: 52 A
  max_cell_spread: 0.1 V
passive_protection: { kind: breaker, rating: 100 A }

declared:
  trip_tolerance: 5 % # [A]
  overcurrent_time: 2 s # [A]

bms: # [A] the layout
  dbc: molina-24s.dbc
  period: 1 s
  voltage: { signal: Pack.Voltage, not_available: 0xFFFF }
  current: { signal: Pack.Current, not_available: -8388608 }
  positive_current: discharge # published
  soc: { signal: Pack.Soc, not_available: 0xFFFF }
  cells: { signal: Cell01..Cell24, not_available: 0xFFFF }
  temperatures: { signal: Temperature1..Temperature2, not_available: -32768 }
  contactor: ContactorClosed
  alarms:
    over_voltage: OverVoltage
    under_voltage: UnderVoltage
    over_temperature: OverTemperature
    over_current: OverCurrent
  balancing: { signal: Balancing, bit: 0..23 }
  extras:
    heat_sink: { signal: HeatSink, not_available: -32768 }

assumptions:
  - en: The cells are NMC, 3.6 V nominal, and the pack weighs 12 kg or more (taken as 18 kg).
    id: Selnya NMC, nominal 3,6 V, dan massa pak 12 kg atau lebih (diambil 18 kg).
  - en: Normal cycling is between 67.2 V and 98.4 V, discharged at 18 A and charged at 9 A down to 1.8 A.
    id: Siklus normal antara 67,2 V dan 98,4 V, dikosongkan pada 18 A dan diisi pada 9 A hingga 1,8 A.
  - en: Over-current trips only after 2 s more than 5 % above its limits.
    id: Proteksi arus lebih baru bekerja setelah 2 s pada arus lebih dari 5 % di atas batasnya.
  - en: The maker published no CAN layout; this one is TestBench's own.
    id: Pembuatnya tidak menerbitkan tata letak CAN; yang dipakai di sini buatan TestBench.
