# yaml-language-server: $schema=../schemas/procedure.json
title: { en: Short-circuit protection, id: Proteksi hubung singkat }
clause: "5.2.1"
let:
  limit: standard.short.shut_off_time
  has_passive_device: has(pack.passive_protection.rating)
steps:
  - use: parts/prepare-fault-test
  - id: fault
    short: { sample_interval: standard.short.sample_interval, capture: 'max(2 * limit, 200 ms)' }
    scan: 100 ms
    until:
      tripped: pack_interrupted for standard.fault.hold_time
      # The failure is proven by now, so the bench opens its switch long before the standard would give up.
      unbroken: flowing for limit + 400 ms
      stable: not standard.is_car and temperature changed less than 4 K in 1 h
    timeout: if(standard.is_car, standard.short.longest, 2 h)
    widen: { min_voltage: -1 V, min_cell_voltage: -1 V, max_temperature_rise: 60 K/min }
    waive: [bms-plausible-cells, references-read]
    measure:
      cause: { value: 'last(bms.alarms, pack_interrupted)', report: no }
      by_bms: { value: ever(bms.acted), report: no }
    criteria:
      - id: breaks-short-circuit
        title: { en: The pack breaks the short circuit, id: Pak memutus hubung singkat }
        failure:
          en: The short-circuit current went on flowing, or came back, and the bench had to open its switch.
          id: Arus hubung singkat terus mengalir, atau kembali, dan bangku uji yang harus membuka sakelarnya.
        require: ended == tripped
      - id: shut-off-time
        title: { en: Shut-off time, id: Waktu pemutusan }
        failure: { en: The short circuit was not broken in time., id: Hubung singkat tidak diputus tepat waktu. }
        require: shut_off_time <= limit
      - id: bms-breaks-it
        title: { en: It is the BMS that breaks it, id: BMS yang memutusnya }
        failure:
          en: A fuse or breaker broke the short circuit while the BMS did nothing.
          id: Sekring atau pemutus yang memutus hubung singkat, sedangkan BMS tidak bertindak.
        when: not standard.short.accept_passive_devices and (has(bms.acted) or has_passive_device) and ended == tripped
        require: by_bms
    conditions:
      - id: capture-interval
        title: { en: The capture's sample interval, id: Selang cuplikan tangkapan }
        failure: { en: The oscilloscope sampled too slowly., id: Osiloskop mencuplik terlalu lambat. }
        require: sample_interval <= standard.short.sample_interval
      - id: loop-resistance
        title: { en: The resistance of the shorting path, id: Tahanan jalur hubung singkat }
        failure:
          en: The shorting path has too much resistance, so the short circuit was too mild.
          id: Tahanan jalur hubung singkat terlalu besar, sehingga hubung singkatnya terlalu ringan.
        require: loop_resistance <= standard.short.resistance
  - if: has_passive_device
    then:
      - title: { en: Restore the fuse or breaker, id: Pulihkan sekring atau pemutus }
        ask:
          text:
            en: If the pack's fuse has blown or its breaker has tripped, restore it.
            id: Bila sekring pak putus atau pemutusnya bekerja, pulihkan.
          task: restore_fuse_or_breaker
  - if: fault.ended == unbroken
    title: { en: Inspect a pack that was not protected, id: Periksa pak yang tidak terlindungi }
    then:
      - use: parts/inspect
  - use: parts/recover
  - if: fault.ended == tripped
    title: { en: Standard cycle and observation, id: Siklus standar dan pengamatan }
    then:
      - { use: parts/after-fault-test, with: { observation: standard.short.observation_time } }
measure:
  peak_current: { value: fault.peak_current, title: { en: Peak current, id: Arus puncak } }
  shut_off_time: { value: fault.shut_off_time, title: { en: Shut-off time, id: Waktu pemutusan } }
  i2t: { value: fault.i2t, title: I²t }
  loop_resistance: { value: fault.loop_resistance, title: { en: Loop resistance, id: Tahanan jalur } }
  trip_cause:
    value: fault.cause
    title: { en: Cause given by the BMS, id: Penyebab menurut BMS }
    when: has(bms.alarms)
