# yaml-language-server: $schema=../../schemas/pack.json
# An invented pack. Simulated, it passes every car test.
title: { en: Reference car pack, id: Pak baterai acuan mobil }
vehicle: car
chemistry: nmc
cells_in_series: 96
capacity: 50 Ah
nominal_voltage: 350 V
mass: 140 kg
has_thermal_control: true

cycling:
  charge_voltage: 398.4 V # 4.15 V a cell
  charge_current: C/2
  end_current: C/20
  empty_voltage: 288 V # 3.0 V a cell
  discharge_current: 1C

limits:
  max_cell_voltage: 4.25 V
  min_cell_voltage: 2.7 V
  max_temperature: 55 °C
  max_charge_current: 1.5C
  max_discharge_current: 3C
  reaction_time: 1 s
  short_circuit_time: 10 ms
reset: automatic

#BMS
