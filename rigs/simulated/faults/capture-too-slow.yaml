# yaml-language-server: $schema=../../../schemas/fault.json
description: The oscilloscope returns 1 ms samples.
bench:
  capture_interval: 1 ms
