# yaml-language-server: $schema=../schemas/procedure.json
title: { en: Mechanical shock, id: Kejut mekanis }
clause: "5.3.4"
needs:
  - require: standard.is_car or has(pack.mass)
    problem: the level of the shocks depends on the pack's mass, which its file does not declare
    mend: add 'mass' to the pack file
steps:
  - use: parts/prepare-reliability-test
  - title: { en: Shocks on six faces, id: Kejut pada enam sisi }
    for_each: { face: [+x, -x, +y, -y, +z, -z] }
    steps:
      - title: { en: Mount the pack, id: Pasang pak }
        ask:
          text:
            en: Mount the pack on the shock machine for shocks in direction {face}.
            id: Pasang pak pada mesin kejut untuk kejut ke arah {face}.
        waive: [bms-*, references-read]
      - shock:
          axis: '{face}'
          peak: standard.shock.peak
          pulse_duration: standard.shock.pulse_duration
          pulses: standard.shock.pulses
        timeout: 1 h
        conditions:
          - id: shock-count
            title: { en: Pulses on each face, id: Jumlah pulsa pada setiap sisi }
            failure: { en: The shaker gave too few pulses., id: Penggetar memberi terlalu sedikit pulsa. }
            when: known(pulses)
            require: pulses >= standard.shock.pulses
          - id: shaker-level
            title: { en: The shaker's error in peak level, id: Galat tingkat puncak kejut }
            failure: { en: The shaker did not give the peak level., id: Penggetar tidak memberi tingkat puncaknya. }
            when: ever(known(shaker_level))
            require: >-
              abs(highest(shaker_level, known(shaker_level)) - standard.shock.peak)
              <= standard.tolerance.shaker * standard.shock.peak
      - { title: { en: Observe, id: Amati }, rest: 1 min }
  - use: parts/confirm-shaker
  - use: parts/cycles-after
  - use: parts/inspect
