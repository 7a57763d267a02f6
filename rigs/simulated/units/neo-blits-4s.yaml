# yaml-language-server: $schema=../../../schemas/unit.json
description: The specimen measured at Universitas Budi Luhur. Published figures, unless marked [A] (assumed).
cells:
  capacity: 36 % # [A] 14.5 V is 3.63 V a cell, far from full
protection: # [A] only its voltage relays are described
  over_charge_current: { enabled: false }
  over_discharge_current: { enabled: false }
  short_circuit: { enabled: false }
balancing:
  enabled: false # [A]
sensors: # the published mean errors; [A] each is a gain error, and reads high
  voltage: { gain_error: 2.08 %, step: 24.4 mV }
  current: { gain_error: 1.44 %, range: 3.2 A }
  temperature: { gain_error: 0.12 % }
