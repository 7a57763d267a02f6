# yaml-language-server: $schema=../../schemas/procedure.json
# One discharge measures the capacity. During a second, the BMS's state of charge is compared with the bench's count.
title: { en: Accuracy of the state of charge, id: Akurasi tingkat muatan }
needs:
  - require: has(bms.soc) and has(pack.soc_accuracy)
    problem: the pack file claims no accuracy for its state of charge, or maps none
    mend: add soc_accuracy under 'declared', and soc under 'bms'
  - require: not has(pack.soc_high) and not has(pack.soc_low)
    problem: the BMS keeps the pack inside a window, so its full capacity cannot be measured
    mend: run soc-window
waive: [bms-voltage, bms-cell-voltages, bms-current, bms-temperature] # sensor-accuracy judges these
steps:
  - use: parts/equilibrate
  - use: parts/fill
  - { id: gauge, use: parts/drain }
  - use: parts/fill
  - id: compare
    title: { en: Discharge and compare, id: Kosongkan dan bandingkan }
    let:
      counted: 100 % - (100 % - soc) * (pack.capacity / gauge.down.run.charge)
    discharge: { current: standard.cycle.current, floor: pack.empty_voltage - 5 % }
    until:
      empty: voltage <= pack.empty_voltage
      opened: pack.ended_by_bms and pack_open for standard.fault.hold_time
    timeout: 2 * pack.capacity / standard.cycle.current + 1 h
    on_gap: continue
    alongside:
      - repeat: 49
        title: { en: Note the error, id: Catat galat }
        steps:
          - wait: counted <= 100 % - round * 2 %
            timeout: 2 * pack.capacity / standard.cycle.current
            plots:
              - title: { en: Error of the state of charge, id: Galat tingkat muatan }
                x: { value: counted, title: { en: Counted state of charge, id: Tingkat muatan terhitung } }
                y: { value: bms.soc - counted, title: { en: Error, id: Galat } }
                limits:
                  - { value: pack.soc_accuracy, title: { en: Upper limit, id: Batas atas } }
                  - { value: -pack.soc_accuracy, title: { en: Lower limit, id: Batas bawah } }
    measure:
      capacity: { value: charge, title: { en: Measured capacity, id: Kapasitas terukur } }
      soc_error: { value: 'highest(abs(bms.soc - counted), flowing)', title: { en: Largest error, id: Galat terbesar } }
    criteria:
      - id: soc-error
        title: { en: The largest error of the state of charge, id: Galat terbesar tingkat muatan }
        failure:
          en: The BMS's state of charge was more than {pack.soc_accuracy} from the bench's count.
          id: Tingkat muatan menurut BMS berselisih lebih dari {pack.soc_accuracy} dari hitungan bangku uji.
        require: soc_error <= pack.soc_accuracy
    conditions:
      - id: same-capacity
        title: { en: The difference between the two discharges, id: Selisih antara kedua pengosongan }
        failure:
          en: The two discharges differ too much for the first to be the measure of the second.
          id: Kedua pengosongan terlalu berbeda, sehingga yang pertama tidak dapat menjadi ukuran bagi yang kedua.
        require: >-
          abs(capacity - gauge.down.run.charge) / capacity <= max(pack.soc_accuracy, soc_error -
          pack.soc_accuracy) / 2
  - use: parts/rest
  - use: parts/reset
