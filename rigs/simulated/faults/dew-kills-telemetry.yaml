# yaml-language-server: $schema=../../../schemas/fault.json
description: The BMS's readings are lost above 90 % RH.
telemetry:
  upsets:
    - { effect: silent, damper_than: 90 % }
