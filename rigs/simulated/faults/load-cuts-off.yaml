# yaml-language-server: $schema=../../../schemas/fault.json
description: The load's own stop acts just before the BMS would open.
bench:
  load_stops_before_bms: true
