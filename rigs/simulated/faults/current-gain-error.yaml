# yaml-language-server: $schema=../../../schemas/fault.json
description: The BMS reads current 2 % high.
sensors:
  current: { gain_error: 2 % }
