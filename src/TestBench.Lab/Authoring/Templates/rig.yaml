# yaml-language-server: $schema=../schemas/rig.json
# A small bench: a supply, a load, a data logger and a relay board. Write your own drivers ('testbench list dialects'),
# addresses and ratings. Then, with no pack connected: testbench rig probe <name>
# For a bench with a chamber, a shaker and an oscilloscope: testbench new rig NAME --from motorcycle-bench
title: "<name>"

senses_at_pack: yes       # The meter's voltage leads go to the pack's terminals, beyond the contactors.
watchdog_timeout: 5 s     # Set the dead-man relay's own delay to the same time.

# No step of any procedure can go beyond these.
limits: { max_voltage: 150 V, max_current: 100 A, min_temperature: -45 °C, max_temperature: 95 °C }

# From the calibration certificates. Reports state them, and a guard band uses them.
# uncertainty: { voltage: 20 mV, current: 50 mA, temperature: 1.1 K, capacity: 0.05 Ah }

instruments:
  supply: { driver: ea-ps, address: charger.example }   # With 'driver: person' the operator is told what to set.
  sink: { driver: ea-el, address: load.example }
  logger:
    driver: keysight-34970a
    address: logger.example:5025
    # Until a reference instrument's calibration is written here, every run lists that as a deviation.
    # calibration: { date: 2026-03-31, due: 2027-03-31, certificate: LK-0412 }
  relays: { driver: modbus-tcp, address: relays.example:502, unit: 1 }

charger:
  instrument: supply
  max_voltage: 200 V
  max_current: 100 A
  max_power: 10 kW
  contactor: { instrument: relays, coil: 0, input: 0 }   # The input is wired to an auxiliary contact.

load:
  instrument: sink
  max_voltage: 200 V
  max_current: 100 A
  max_power: 10 kW
  contactor: { instrument: relays, coil: 1, input: 1 }

meter:
  voltage: { instrument: logger, channel: 101 }
  current: { instrument: logger, channel: 102, shunt: 0.5 mΩ }   # Positive while the pack charges.
  pack_temperature: { instrument: logger, channel: 103, thermocouple: K }
  ambient_temperature: { instrument: logger, channel: 104, thermocouple: K }

heartbeat: { instrument: relays, coil: 4 }        # Holds in the dead-man relay that feeds the contactors.
emergency_stop: { instrument: relays, input: 7 }

bms: { adapter: pcan, channel: usb1 }             # Or slcan, socketcan, socketcand, serial.
