# yaml-language-server: $schema=../../../schemas/procedure.json
title: { en: Discharge and rest, id: Kosongkan dan istirahatkan }
parameters:
  level: { value: standard.cycle.current, about: The discharge current }
steps:
  - { id: down, use: parts/discharge, with: { level: level } }
  - use: parts/rest
  - if: pack.ended_by_bms
    then:
      - use: parts/reset
