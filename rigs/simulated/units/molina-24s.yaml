# yaml-language-server: $schema=../../../schemas/unit.json
description: The specimen tried at the ITS Molina workshop in 2019. Published measurements, unless marked [A] (assumed).
cells:
  soc_spread: 3 % # gives the measured 0.03 V between the cells in storage
protection:
  over_voltage: { at: 99.19 V }
  under_voltage: { at: 63.13 V }
  over_temperature: { at: 45.23 °C }
  over_charge_current: { at: 105 %, delay: 2 s } # [A]
  over_discharge_current: { at: 105 %, delay: 2 s } # [A]
  short_circuit: { enabled: false } # its breaker does the job
  passive_device_time: 40 ms # [A]
balancing:
  above: 45 mV # [A]
telemetry:
  upsets:
    - { effect: silent, colder_than: 0 °C }
