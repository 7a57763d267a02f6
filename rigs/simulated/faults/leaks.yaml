# yaml-language-server: $schema=../../../schemas/fault.json
description: The operator reports leakage at every inspection.
answers:
  leakage: "yes"
