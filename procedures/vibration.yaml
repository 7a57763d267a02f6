# yaml-language-server: $schema=../schemas/procedure.json
title: { en: Vibration, id: Getaran }
clause: "5.3.3"
needs:
  - require: standard.is_car or has(pack.mass)
    problem: the level of vibration depends on the pack's mass, which its file does not declare
    mend: add 'mass' to the pack file
  - require: >-
      not standard.is_car or standard.vibration.samples == 1 or standard.vibration.samples == 2
      or standard.vibration.samples == 3
    problem: the standard gives times for 1, 2 or 3 sample packs
    mend: set vibration.samples to one of them
let:
  is_low: standard.vibration.under_passengers
  top: standard.vibration.top_level
steps:
  - use: parts/prepare-reliability-test
  - if: standard.is_car
    then:
      - title: { en: Random vibration, id: Getaran acak }
        widen: { max_temperature: standard.vibration.hot + 5 K, min_temperature: standard.vibration.cold - 5 K }
        steps:
          - id: along_x
            use: parts/random-vibration
            with: { axis: x, spectrum: standard.vibration.x, rms: standard.vibration.rms_x }
          - id: along_y
            use: parts/random-vibration
            with:
              axis: y
              spectrum: if(is_low, standard.vibration.y_under_passengers, standard.vibration.y)
              rms: if(is_low, standard.vibration.rms_y_under_passengers, standard.vibration.rms_y)
          - id: along_z
            use: parts/random-vibration
            with: { axis: z, spectrum: standard.vibration.z, rms: standard.vibration.rms_z }
          - use: parts/equilibrate
    else:
      - title: { en: Mount the pack, id: Pasang pak }
        ask:
          text:
            en: Mount the pack on the shaker as in the vehicle, for vertical vibration.
            id: Pasang pak pada penggetar seperti di kendaraan, untuk getaran tegak.
        waive: [bms-*, references-read]
      - id: sweeps
        sweep:
          axis: z
          from: standard.vibration.from
          to: standard.vibration.to
          sweep_time: standard.vibration.sweep_time
          sweeps: standard.vibration.sweeps
          low_level: standard.vibration.low_level
          displacement: standard.vibration.displacement
          top_level: top
        conditions:
          - id: shaker-level
            title: { en: The shaker's error in its top level, id: Galat tingkat getaran tertinggi }
            failure: { en: The shaker did not give the top level., id: Penggetar tidak memberi tingkat tertingginya. }
            when: ever(known(shaker_level))
            require: abs(highest(shaker_level, known(shaker_level)) - top) <= standard.tolerance.shaker * top
  - use: parts/confirm-shaker
  - use: parts/cycles-after
  - use: parts/inspect
