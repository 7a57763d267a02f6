# yaml-language-server: $schema=../../../schemas/unit.json
description: The battery measured at Universitas Gadjah Mada in 2019. Published figures, unless marked [A] (assumed).
contactor:
  fitted: false
balancing:
  enabled: false
gauge:
  learns_resistance: false # it stayed at status 5
  soc_error: 4.72 % # [A] it shows too much
  soc_error_at: 28.28 % # where it showed 33 %
