# yaml-language-server: $schema=../../../schemas/fault.json
description: For 2 s after power-up the BMS sends its 'not available' values.
telemetry:
  upsets:
    - { effect: not_available, lasts: 2 s }
