# yaml-language-server: $schema=../../../schemas/fault.json
description: The BMS opens 3 % above its declared upper voltage limit.
protection:
  over_voltage: { at: 103 % }
