# yaml-language-server: $schema=../../../schemas/fault.json
description: The charger cannot go above the normal end-of-charge voltage, so the current tapers to nothing.
bench:
  charger_max_voltage: 100 %
