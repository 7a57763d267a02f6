# yaml-language-server: $schema=../schemas/procedure.json
title: { en: Dewing, id: Pengembunan }
clause: "5.3.1"
steps:
  - if: pack.has_thermal_control
    then:
      - use: parts/thermal-control-off
  - { use: parts/prepare-reliability-test, with: { as_car: yes } }
  - title: { en: Dewing, id: Pengembunan }
    widen: { max_temperature: 90 °C }
    steps:
      - chamber: { temperature: standard.dewing.start_temperature, humidity: standard.dewing.start_humidity }
        until: >-
          abs(ambient - set_temperature) <= standard.tolerance.temperature
          and abs(humidity - set_humidity) <= standard.tolerance.humidity
        timeout: 2 h
      - repeat: standard.dewing.cycles
        title: { en: Dewing cycles, id: Siklus pengembunan }
        steps:
          - chamber: { table: standard.dewing.table }
        conditions:
          - id: chamber-humidity
            title: { en: The chamber's error in humidity, id: Galat kelembapan ruang uji }
            failure: { en: The chamber did not hold its humidity., id: Ruang uji tidak menjaga kelembapannya. }
            throughout: abs(humidity - set_humidity) <= standard.tolerance.humidity
            tolerate: standard.bench.settling
      - use: parts/equilibrate
  - if: pack.has_thermal_control
    then:
      - use: parts/thermal-control-on
  - { use: parts/cycles-after, with: { cycles: 2 } }
  - { title: { en: Observe, id: Amati }, rest: standard.observation_time }
