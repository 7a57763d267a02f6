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

bms:
  dbc: reference-car.dbc
  period: 1 s
  voltage: { signal: Pack.Voltage, not_available: 0xFFFF }
  current: { signal: Pack.Current, not_available: -8388608 }
  positive_current: discharge
  soc: { signal: Pack.Soc, not_available: 0xFFFF }
  cells: { signal: Cell01..Cell96, not_available: 0x3FFF } # four to a frame, behind a multiplexer
  temperatures: { signal: Temperature1..Temperature4, not_available: -32768 }
  contactor: ContactorClosed
  alarms:
    over_voltage: OverVoltage
    under_voltage: UnderVoltage
    over_temperature: OverTemperature
    over_current: OverCurrent
    short_circuit: ShortCircuit
