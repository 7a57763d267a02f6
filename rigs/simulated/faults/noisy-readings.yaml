# yaml-language-server: $schema=../../../schemas/fault.json
description: BMS and bench readings carry uniform noise of up to a quarter of the tolerance.
sensors:
  voltage: { noise: 0.25 % }
  current: { noise: 0.25 % }
  temperature: { noise: 0.5 K }
bench:
  meter:
    voltage: { noise: 0.25 % }
    current: { noise: 0.25 % }
    temperature: { noise: 0.5 K }
