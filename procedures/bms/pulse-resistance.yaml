# yaml-language-server: $schema=../../schemas/procedure.json
# At each state of charge: a discharge pulse, 40 s of rest, a charge pulse. Resistance is the change of voltage over
# the current, at the end of the pulse.
title: { en: Pulse resistance, id: Resistansi pulsa }
needs:
  - require: rig.senses_at_pack
    problem: the rig does not sense the voltage at the pack, so its leads would count as the pack's resistance
    mend: put the meter's leads on the pack's terminals, and write 'senses_at_pack' in the rig file
parameters:
  levels: { value: [80 %, 70 %, 60 %], choice: yes, about: "The states of charge, from the highest down" }
  pulse:
    value: 10 s
    assumed: yes
    about: { en: A pulse lasts, id: Lama satu pulsa }
let:
  out: min(1C, 90 % * pack.max_discharge_current)
  back: min(75 % * out, 90 % * pack.max_charge_current)
deviations:
  - when: not has(pack.max_resistance)
    text:
      en: The pack file declares no max_resistance, so the resistance was measured but not judged.
      id: Berkas pak tidak menyatakan max_resistance, sehingga resistansi diukur tetapi tidak dinilai.
waive: [bms-voltage, bms-cell-voltages, bms-current, bms-temperature] # sensor-accuracy judges these
steps:
  - use: parts/equilibrate
  - use: parts/fill
  - id: points
    title: { en: Pulses, id: Pulsa }
    for_each: { level: levels }
    steps:
      - { use: parts/lower-to, with: { level: level } }
      - { id: before, rest: 10 s, measure: { steady: { value: mean(voltage), report: no } } }
      - id: down
        discharge: { current: out, floor: pack.empty_voltage - 5 % }
        for: pulse
        scan: 100 ms
        measure:
          resistance: { value: 'last((voltage - before.steady) / current, flowing)', report: no }
        criteria:
          - id: resistance
            title: { en: The resistance while discharging, id: Resistansi saat pengosongan }
            failure:
              en: The pack's resistance is above the declared one.
              id: Resistansi pak di atas yang dinyatakan.
            when: has(pack.max_resistance)
            require: resistance <= pack.max_resistance
      - { id: between, rest: 40 s }
      - id: up
        charge: back
        for: pulse
        scan: 100 ms
        measure:
          resistance: { value: 'last((voltage - between.end_voltage) / current, flowing)', report: no }
        plots:
          - title: { en: Resistance against state of charge, id: Resistansi terhadap tingkat muatan }
            x: { value: soc, title: { en: State of charge, id: Tingkat muatan } }
            y_title: { en: Resistance, id: Resistansi }
            y:
              - { value: down.resistance, title: { en: Discharging, id: Pengosongan } }
              - { value: resistance, title: { en: Charging, id: Pengisian } }
measure:
  discharge_resistance:
    value: max(points.down.resistance)
    title: { en: Largest resistance while discharging, id: Resistansi terbesar saat pengosongan }
  charge_resistance:
    value: max(points.up.resistance)
    title: { en: Largest resistance while charging, id: Resistansi terbesar saat pengisian }
