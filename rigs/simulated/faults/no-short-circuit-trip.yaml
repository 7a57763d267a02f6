# yaml-language-server: $schema=../../../schemas/fault.json
description: Nothing in the pack breaks a short circuit.
protection:
  ignores_short_circuit: true
