# yaml-language-server: $schema=../../../schemas/fault.json
description: One BMS frame or line in a hundred is lost.
telemetry:
  loss: 1 %
