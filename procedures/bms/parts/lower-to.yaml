# yaml-language-server: $schema=../../../schemas/procedure.json
# A pack that holds much less than it is rated for stops by its voltage instead, clear of its lower limit.
title: { en: 'Discharge to {level}', id: 'Kosongkan hingga {level}' }
parameters:
  level: { value: 70 %, about: The state of charge }
steps:
  - discharge: { current: standard.cycle.current, floor: pack.empty_voltage - 5 % }
    until:
      reached: soc <= level
      low: voltage <= pack.empty_voltage + 40 % * (pack.charge_voltage - pack.empty_voltage)
    timeout: pack.capacity / standard.cycle.current + 1 h
    expect: (100 % - level) * pack.capacity / standard.cycle.current
    on_gap: continue
  - use: parts/rest
