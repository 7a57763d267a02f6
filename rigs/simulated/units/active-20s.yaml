# yaml-language-server: $schema=../../../schemas/unit.json
description: A specimen with a resonant balancer. Published figures, unless marked [A] (assumed).
protection:
  short_circuit: { enabled: false } # its fuse does the job
balancing:
  active: { inductance: 33 µH, capacitance: 220 µF, resistance: 0.511 Ω, frequency: 1.8 kHz }
sensors:
  voltage: { step: 2 mV } # [A]
