# yaml-language-server: $schema=../../../schemas/fault.json
description: The BMS never opens on low voltage.
protection:
  under_voltage: { enabled: false }
