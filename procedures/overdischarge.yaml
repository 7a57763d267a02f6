# yaml-language-server: $schema=../schemas/procedure.json
title: { en: Overdischarge protection, id: Proteksi pengosongan lebih }
clause: "5.2.3"
needs:
  - require: has(pack.min_voltage)
    problem: the pack file declares no lower voltage limit for its BMS to enforce
    mend: add min_voltage or min_cell_voltage under 'limits'
let:
  level: min(standard.overdischarge.current, pack.max_discharge_current)
  lowest: standard.overdischarge.lowest_voltage * pack.nominal_voltage
  tolerance: standard.tolerance.voltage
  reaction: standard.fault.reaction_time
deviations:
  - when: level < standard.overdischarge.current
    text:
      en: The discharge is at the pack's maximum of {level}, which is less than the standard asks.
      id: Pengosongan dilakukan pada arus maksimum pak, {level}, yang lebih kecil dari permintaan standar.
steps:
  - use: parts/prepare-fault-test
  - title: { en: Overdischarge and recovery, id: Pengosongan lebih dan pemulihan }
    widen: { min_voltage: lowest - 10 %, min_cell_voltage: 0 V }
    waive: [bms-plausible-cells]
    steps:
      - id: fault
        title: { en: Discharge until the pack opens, id: Kosongkan hingga pak membuka }
        discharge: { current: level }
        scan: 100 ms
        until:
          tripped: pack_interrupted for standard.fault.hold_time
          too_low: voltage <= lowest
          too_long: >-
            standard.is_car
            and time_while(flowing and voltage < pack.empty_voltage) >= standard.overdischarge.time_past_empty
        timeout: 3 * pack.capacity / level
        measure:
          cause: { value: 'last(bms.alarms, pack_interrupted and alarm.any)', report: no }
          is_under_voltage: { value: ever(alarm.under_voltage), report: no }
          time_beyond:
            value: >-
              last(time_while(flowing
              and otherwise(voltage < pack.min_voltage or bms.min_cell < pack.min_cell_voltage, no)),
              pack_interrupted)
            report: no
        criteria:
          - id: voltage-limit
            title: { en: The pack's voltage stays within its limit, id: Tegangan pak tetap dalam batasnya }
            failure:
              en: >-
                The pack went on giving current below its voltage limit of {pack.min_voltage},
                by more than the tolerance.
              id: Pak terus mengalirkan arus di bawah batas tegangannya, {pack.min_voltage}, melebihi toleransi.
            throughout: voltage >= pack.min_voltage - tolerance
            while: flowing
            tolerate: reaction
            ends_as: beyond_limit
          - id: cell-voltage-limit
            title: { en: Every cell stays within its limit, id: Setiap sel tetap dalam batasnya }
            failure:
              en: >-
                The pack went on giving current with a cell below its limit of {pack.min_cell_voltage},
                by more than the tolerance.
              id: >-
                Pak terus mengalirkan arus saat ada sel di bawah batasnya, {pack.min_cell_voltage}, melebihi toleransi.
            when: has(pack.min_cell_voltage) and has(bms.min_cell)
            throughout: bms.min_cell >= pack.min_cell_voltage - tolerance
            while: flowing
            tolerate: reaction + pack.bms.period
            ends_as: beyond_limit
          - id: temperature-limit
            title: { en: The pack's temperature stays within its limit, id: Suhu pak tetap dalam batasnya }
            failure:
              en: >-
                The pack went on giving current above its temperature limit of {pack.max_temperature},
                by more than the tolerance.
              id: Pak terus mengalirkan arus di atas batas suhunya, {pack.max_temperature}, melebihi toleransi.
            when: has(pack.max_temperature)
            throughout: temperature <= pack.max_temperature + standard.tolerance.temperature
            while: flowing
            tolerate: reaction
            ends_as: beyond_limit
          - id: interrupts-discharge
            title: { en: The pack interrupts the discharge, id: Pak memutus pengosongan }
            failure:
              en: The bench had to end the discharge.
              id: Bangku uji yang harus menghentikan pengosongan.
            when: ended != too_long
            require: ended == tripped
        conditions:
          - id: protection-exercised
            title: { en: The protection under test was exercised, id: Proteksi yang diuji benar-benar bekerja }
            failure:
              en: The discharge was given up before the pack opened or passed a limit.
              id: Pengosongan dihentikan sebelum pak membuka atau melampaui batas.
            require: ended != too_long
          - id: trip-cause
            title: { en: The trip was for under-voltage, id: Pemutusan terjadi karena tegangan kurang }
            failure:
              en: The pack opened, but not for under-voltage, so that protection was not shown.
              id: Pak membuka, tetapi bukan karena tegangan kurang, sehingga proteksi itu tidak terbukti.
            when: ended == tripped
            require: known(trip_voltage) and otherwise(is_under_voltage, trip_voltage <= pack.empty_voltage + 1 %)
      - { use: parts/recover, with: { is_empty: yes } }
  - if: fault.ended == tripped
    title: { en: Standard cycle and observation, id: Siklus standar dan pengamatan }
    then:
      - use: parts/after-fault-test
measure:
  trip_voltage: { value: fault.trip_voltage, title: { en: Trip voltage, id: Tegangan pemutusan } }
  reaction_time:
    value: fault.time_beyond
    title: { en: Reaction time past the declared limit, id: Waktu reaksi setelah batas terlampaui }
  trip_cause:
    value: fault.cause
    title: { en: Cause given by the BMS, id: Penyebab menurut BMS }
    when: has(bms.alarms)
