# yaml-language-server: $schema=../../../schemas/fault.json
description: The operator measures an isolation resistance of 50 ohm per volt.
answers:
  isolation_resistance: 50 Ω/V
