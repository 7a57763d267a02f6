# yaml-language-server: $schema=../../../schemas/fault.json
description: The BMS reads every temperature 3 K low.
sensors:
  temperature: { offset: -3 K }
