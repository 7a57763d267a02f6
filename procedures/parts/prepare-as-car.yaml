# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Two standard cycles and a half discharge, id: Dua siklus standar dan pengosongan separuh }
steps:
  - use: parts/equilibrate
  - repeat: 2
    title: { en: Two standard cycles, id: Dua siklus standar }
    steps:
      - use: parts/cycle
  - { use: parts/discharge, with: { down_to: standard.reliability.soc } }
  - use: parts/equilibrate
