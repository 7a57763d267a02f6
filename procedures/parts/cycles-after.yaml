# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Standard cycles afterwards, id: Siklus standar sesudahnya }
parameters:
  cycles: { value: standard.reliability.cycles_after, about: How many }
steps:
  # The first minute shows what the BMS reports before any current flows.
  - { title: { en: Observe, id: Amati }, rest: 1 min }
  - if: not connected
    title: { en: Reset the BMS if it is open, id: Reset BMS bila terbuka }
    then:
      - use: parts/reset
  - repeat: cycles
    title: { en: Standard cycles, id: Siklus standar }
    steps:
      - use: parts/cycle
