# yaml-language-server: $schema=../../../schemas/procedure.json
title: { en: Charge and rest, id: Isi dan istirahatkan }
steps:
  - { id: up, use: parts/charge-fully }
  - use: parts/rest
  - if: pack.ended_by_bms
    then:
      - use: parts/reset
