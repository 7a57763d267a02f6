# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Prepare, id: Persiapan }
parameters:
  as_car: { value: standard.is_car, about: Prepare as for a car }
needs:
  - require: has(bms.age)
    problem: this test asks that the BMS works throughout, and the pack file declares no telemetry
    mend: add a 'bms' section to the pack file
steps:
  - if: as_car
    then:
      - use: parts/prepare-as-car
    else:
      - { use: parts/charge-above, with: { least: standard.reliability.soc } }
