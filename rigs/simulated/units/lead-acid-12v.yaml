# yaml-language-server: $schema=../../../schemas/unit.json
description: The block measured at Universitas Gadjah Mada in 2019. Published figures, unless marked [A] (assumed).
cells:
  capacity: 6.821 Ah
contactor:
  fitted: false
balancing:
  enabled: false
gauge:
  soc_error: 5.18 % # [A] it shows too much
  soc_error_at: 8 % # [A] published as "near empty"
