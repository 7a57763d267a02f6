# yaml-language-server: $schema=../../../schemas/fault.json
description: The BMS opens 0.5 % beyond each declared voltage limit.
protection:
  over_voltage: { at: 100.5 % }
  under_voltage: { at: 99.5 % }
