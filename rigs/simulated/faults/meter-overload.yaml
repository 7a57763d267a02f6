# yaml-language-server: $schema=../../../schemas/fault.json
description: The reference voltmeter returns its overload value throughout.
bench:
  meter:
    voltage: { overloaded: true }
