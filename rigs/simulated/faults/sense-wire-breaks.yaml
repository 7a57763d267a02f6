# yaml-language-server: $schema=../../../schemas/fault.json
description: One cell reads 0 V from the first shock or drop on.
telemetry:
  upsets:
    - { effect: cell_reads_zero, cell: 3, motion: impact }
