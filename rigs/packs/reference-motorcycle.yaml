# yaml-language-server: $schema=../../schemas/pack.json
# An invented pack. Simulated, it passes every motorcycle test. Copy this file to declare a pack of your own.
title: { en: Reference motorcycle pack, id: Pak baterai acuan sepeda motor }
vehicle: motorcycle
chemistry: nmc
cells_in_series: 20
capacity: 20 Ah # 1C is 20 A
nominal_voltage: 72 V
mass: 10 kg

# How the supplier says to charge and discharge it.
cycling:
  charge_voltage: 83 V # 4.15 V a cell
  charge_current: C/2
  end_current: C/20
  empty_voltage: 60 V # 3.0 V a cell
  discharge_current: 1C

# What the BMS must enforce. The fault tests judge it against these.
limits:
  max_cell_voltage: 4.25 V
  min_cell_voltage: 2.7 V
  max_temperature: 55 °C
  max_charge_current: 1.5C
  max_discharge_current: 3C
  reaction_time: 1 s
  short_circuit_time: 10 ms
reset: automatic

# Further claims, for the checks in procedures/bms.
declared:
  soc_accuracy: 2 %
  max_resistance: 50 mΩ

# Which signal of the DBC holds each value.
bms:
  dbc: reference-motorcycle.dbc
  period: 1 s
  voltage: { signal: Pack.Voltage, not_available: 0xFFFF }
  current: { signal: Pack.Current, not_available: -8388608 }
  positive_current: charge
  soc: { signal: Pack.Soc, not_available: 0xFFFF }
  cells: { signal: Cell01..Cell20, not_available: 0xFFFF }
  temperatures: { signal: Temperature1..Temperature4, not_available: -32768 }
  contactor: ContactorClosed
  alarms:
    over_voltage: OverVoltage
    under_voltage: UnderVoltage
    over_temperature: OverTemperature
    over_current: OverCurrent
    short_circuit: ShortCircuit
  balancing: { signal: Balancing, bit: 0..19 }
