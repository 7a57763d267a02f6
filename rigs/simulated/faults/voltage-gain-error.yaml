# yaml-language-server: $schema=../../../schemas/fault.json
description: The BMS reads every voltage 2 % high.
sensors:
  voltage: { gain_error: 2 % }
