# yaml-language-server: $schema=../../../schemas/fault.json
description: The charger switches itself off just before the BMS would open.
bench:
  charger_stops_before_bms: true
