# yaml-language-server: $schema=../schemas/rig.json
# An example: copy it, then write your own addresses, ratings, uncertainties and calibration dates.
title: Automatic bench for car packs

senses_at_pack: yes       # The divider's leads go to the pack's terminals, beyond the contactors.
watchdog_timeout: 5 s     # Set the dead-man relay's own delay to the same time.

# No step of any procedure can go beyond these.
limits: { max_voltage: 600 V, max_current: 400 A, min_temperature: -45 °C, max_temperature: 95 °C }

# Example figures. A report gives them beside each result, so take yours from the calibration certificates.
uncertainty: { voltage: 100 mV, current: 100 mA, temperature: 1.1 K, capacity: 0.12 Ah, capture_time: 0.02 ms }

instruments:
  cycler:
    driver: ea-psb          # A file in rigs/instruments/.
    address: TCPIP::cycler.example::5025::SOCKET
    description: EA PSB 10000 rack, addressed through its master unit
  logger:
    driver: keysight-34970a
    address: logger.example:5025
    # Until a reference instrument's calibration is written here, every run lists that as a deviation.
    # calibration: { date: 2026-03-31, due: 2027-03-31, certificate: LK-0412 }
  relays: { driver: modbus-tcp, address: relays.example:502, unit: 1 }
  climate: { driver: espec, address: chamber.example:10001 }
  controller: { driver: vibrationview, address: shaker.example:5000 }
  scope: { driver: rigol-scope, address: scope.example }

# One bidirectional supply fills both roles. Its two contactors are wired side by side.
charger:
  instrument: cycler
  max_voltage: 750 V
  max_current: 600 A
  max_power: 150 kW
  contactor: { instrument: relays, coil: 0, input: 0 }   # The input is wired to an auxiliary contact.

load:
  instrument: cycler
  max_voltage: 750 V
  max_current: 600 A
  max_power: 150 kW
  min_voltage: 8 V
  contactor: { instrument: relays, coil: 1, input: 1 }

meter:
  voltage: { instrument: logger, channel: 101, ratio: 10 }       # The logger itself ends at 300 V.
  current: { instrument: logger, channel: 102, shunt: 0.2 mΩ }   # Positive while the pack charges.
  pack_temperature: { instrument: logger, channel: 103, thermocouple: K }
  ambient_temperature: { instrument: logger, channel: 104, thermocouple: K }
  humidity: { instrument: logger, channel: 105, full_scale: 10 V }

chamber: { instrument: climate, min_temperature: -60 °C, max_temperature: 120 °C, controls_humidity: yes }

# The controller runs profiles that were prepared on it, in files named after the step's programme and axis:
# NAME-AXIS.vsp for a sine, .vrp for random vibration, .vkp for shocks.
shaker: { instrument: controller, max_acceleration: 1500 m/s² }

# Both channels need isolated probes: an oscilloscope's grounds are joined to each other and to earth.
capture: { instrument: scope, current_channel: 1, shunt: 0.1 mΩ, voltage_channel: 2, ratio: 200 }

short_switch: { instrument: relays, coil: 2, input: 2 }
auxiliary_supply: { instrument: relays, coil: 3, input: 3 }
heartbeat: { instrument: relays, coil: 4 }
emergency_stop: { instrument: relays, input: 7 }

bms: { adapter: pcan, channel: usb1 }
