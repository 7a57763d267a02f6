# yaml-language-server: $schema=../../../schemas/fault.json
description: The BMS's readings are lost while the pack is below 0 °C.
telemetry:
  upsets:
    - { effect: silent, colder_than: 0 °C }
