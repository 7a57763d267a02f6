# yaml-language-server: $schema=../schemas/procedure.json
title: { en: Thermal cycle, id: Siklus suhu }
clause: "5.3.2"
let:
  controls_off: standard.is_car and pack.has_thermal_control
steps:
  - if: controls_off
    then:
      - use: parts/thermal-control-off
  - use: parts/prepare-reliability-test
  - title: { en: Thermal cycles, id: Siklus suhu }
    widen: { max_temperature: standard.thermal.hot + 5 K, min_temperature: standard.thermal.cold - 5 K }
    steps:
      - repeat: standard.thermal.cycles
        title: { en: Hot and cold, id: Panas dan dingin }
        steps:
          - { id: hot, use: parts/dwell, with: { target: standard.thermal.hot } }
          - { id: cold, use: parts/dwell, with: { target: standard.thermal.cold } }
      - if: not standard.is_car
        then:
          - use: parts/return-to-room
          - { rest: standard.thermal.rest_after, on_gap: continue }
      - use: parts/equilibrate
  - if: controls_off
    then:
      - use: parts/thermal-control-on
  - use: parts/cycles-after
  - { title: { en: Observe, id: Amati }, rest: standard.observation_time }
  - use: parts/inspect
