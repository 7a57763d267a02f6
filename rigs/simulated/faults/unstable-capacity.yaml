# yaml-language-server: $schema=../../../schemas/fault.json
description: The pack loses 5 % of its capacity each cycle.
cells:
  loss_per_cycle: 5 %
