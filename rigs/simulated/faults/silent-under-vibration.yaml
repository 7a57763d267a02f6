# yaml-language-server: $schema=../../../schemas/fault.json
description: The BMS stops sending for 5 min while it is shaken; the adapter is healthy.
telemetry:
  upsets:
    - { effect: silent, motion: vibration, after: 2 min, lasts: 5 min }
