# yaml-language-server: $schema=../../../schemas/fault.json
description: The shorting path has three times the allowed resistance.
bench:
  short_resistance: 300 %
