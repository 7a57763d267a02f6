# yaml-language-server: $schema=../schemas/rig.json
# The bench on which the draft standard was tried, at the ITS Molina workshop in 2019. A person sets its charger,
# load, chamber and shaker. What is marked [A] is assumed: the meter, contactors and relay board are what such a
# bench needs before this program can measure and stop it. It has no shorting switch and no humidity control.
title: Molina workshop bench

senses_at_pack: yes       # [A]
limits: { max_voltage: 132 V, max_current: 110 A, min_temperature: -45 °C, max_temperature: 90 °C }   # [A]
uncertainty: { voltage: 20 mV, current: 50 mA, temperature: 1.1 K, capacity: 0.1 Ah }                 # [A]

instruments:
  charger: { driver: person, description: "132 V, 16 A charger" }
  torkel: { driver: person, description: Megger TORKEL 860 }   # It has no public remote protocol.
  climate: { driver: person, description: Temperature chamber or hot-air blower }
  shaker: { driver: person, description: Shaker controller }
  logger: { driver: keysight-34970a, address: logger.example:5025 }   # [A]
  relays: { driver: modbus-tcp, address: relays.example:502 }         # [A]

# The operator is told what to set, the meter shows whether that was done, and the contactor does the stopping.
charger:
  instrument: charger
  max_voltage: 132 V
  max_current: 16 A
  contactor: { instrument: relays, coil: 0, input: 0 }

load:
  instrument: torkel
  min_voltage: 10 V       # These four ratings are not confirmed by a Megger manual.
  max_voltage: 480 V
  max_current: 110 A
  max_power: 15 kW
  holds_power: yes
  contactor: { instrument: relays, coil: 1, input: 1 }

meter:
  voltage: { instrument: logger, channel: 101 }
  current: { instrument: logger, channel: 102, shunt: 0.5 mΩ }
  pack_temperature: { instrument: logger, channel: 103, thermocouple: K }
  ambient_temperature: { instrument: logger, channel: 104, thermocouple: K }

chamber: { instrument: climate, min_temperature: -40 °C, max_temperature: 85 °C }   # [A] The range.
shaker: shaker

auxiliary_supply: { instrument: relays, coil: 3 }   # A relay in the lead of the 12 V supply.
heartbeat: { instrument: relays, coil: 4 }          # Neither charger nor load has a watchdog.
emergency_stop: { instrument: relays, input: 7 }

bms: { adapter: pcan }    # [A] The make of its USB-CAN adapter.
