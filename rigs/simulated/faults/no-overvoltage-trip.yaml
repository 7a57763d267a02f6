# yaml-language-server: $schema=../../../schemas/fault.json
description: The BMS never opens on high voltage.
protection:
  over_voltage: { enabled: false }
