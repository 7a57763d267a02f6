# yaml-language-server: $schema=../../schemas/pack.json
# A 12 V pack for a small car: 4S21P of 2.2 Ah cells. Published figures, unless marked [A] (assumed).
title: { en: Neo Blits 12 V pack, id: Pak baterai 12 V Neo Blits }
manufacturer: Universitas Budi Luhur
vehicle: car
chemistry: nmc # [A]
cells_in_series: 4
capacity: 46.2 Ah
nominal_voltage: 14.8 V
mass: 4.5 kg # [A]

cycling:
  charge_voltage: 14.5 V
  charge_current: 2 A
  end_current: 0.5 A # [A]
  empty_voltage: 12 V
  discharge_current: 3 A # [A]
  ended_by_bms: true # its relays open at these two voltages

limits:
  max_voltage: 14.5 V
  min_voltage: 12 V
  max_charge_current: 2 A
  max_discharge_current: 3.2 A # [A] the range of its current sensor

declared:
  fan_on_temperature: 35 °C
  current_sensor_range: 3.2 A
  trip_temperature_tolerance: 2 K # [A]

# [A] V=14.1,I=2.9,C1=3.51,...,C4=3.54,T1=27.2,...,T5=27.0,RELAY=1,FAN=0 over a Bluetooth serial port
bms:
  lines: key_value
  baud: 9600
  voltage: { signal: V, unit: V }
  current: { signal: I, unit: A }
  positive_current: discharge
  cells: { signal: C1..C4, unit: V }
  temperatures: { signal: T1..T5, unit: °C }
  contactor: RELAY
  extras:
    fan: FAN

assumptions:
  - en: The cells are NMC; the pack weighs 4.5 kg, is discharged at 3 A and at most 3.2 A, and is full at 0.5 A.
    id: Selnya NMC; massa pak 4,5 kg, dikosongkan pada 3 A dan paling besar 3,2 A, serta penuh pada 0,5 A.
  - en: The fan starts within 2 K of its declared temperature.
    id: Kipas menyala dalam 2 K dari suhu yang dinyatakan.
  - en: The maker published no serial layout; this one is TestBench's own.
    id: Pembuatnya tidak menerbitkan format serial; yang dipakai di sini buatan TestBench.
