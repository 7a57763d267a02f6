# yaml-language-server: $schema=../../schemas/pack.json
# What the maker declares of a pack. EVERY FIGURE HERE IS AN EXAMPLE: replace each from the data sheet before a real
# pack is connected. Rehearse with: testbench run standard-cycle --pack <name> --rig sim
title: "<name>"
# manufacturer: The maker's name
vehicle: motorcycle             # Or car. It chooses the standard.
chemistry: <chemistry>                  # nmc, lfp or lead_acid. The voltages below must suit it.
cells_in_series: <cells>
capacity: 20 Ah                 # 1C is this much in an hour.
nominal_voltage: <nominal_voltage>
mass: 10 kg                     # It chooses vibration and shock levels.

# How the supplier says to charge and discharge it.
cycling:
  charge_voltage: <charge_voltage>
  charge_current: C/2
  end_current: C/20
  empty_voltage: <empty_voltage>
  discharge_current: 1C

# What the BMS must enforce. The fault tests judge it against these.
limits:
  max_cell_voltage: <max_cell_voltage>      # Or max_voltage and min_voltage, for the whole pack.
  min_cell_voltage: <min_cell_voltage>
  max_temperature: 55 °C
  max_charge_current: 1.5C
  max_discharge_current: 3C
  reaction_time: 1 s
  short_circuit_time: 10 ms

# Where the bench itself stops a run. Each key has a default a little beyond the limits above.
# never_exceed: { max_charge_current: 2C, max_temperature: 70 °C }

reset: automatic                # After a trip: automatic, power_cycle or operator.

# Which signal holds each of the BMS's values. Remove 'bms' for a pack with no telemetry.
<bms>

# Reports print these. Remove this one once the figures are the maker's.
assumptions:
  - en: The pack file still holds the example figures with which it was created.
    id: Berkas pak masih memuat angka contoh saat berkas itu dibuat.
