# yaml-language-server: $schema=../../../schemas/fault.json
description: A power lead comes off just before the BMS would open; the BMS still reports closed and no alarm.
bench:
  lead_comes_off_before_bms: true
