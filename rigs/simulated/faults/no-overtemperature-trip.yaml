# yaml-language-server: $schema=../../../schemas/fault.json
description: The BMS never opens on heat.
protection:
  over_temperature: { enabled: false }
  charge_over_temperature: { enabled: false }
  trip_index: { enabled: false }
