# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: 'Overcharge at {level}', id: 'Pengisian lebih pada {level}' }
parameters:
  level: { value: pack.max_charge_current, about: The charge current }
let:
  tolerance: standard.tolerance.voltage
  reaction: standard.fault.reaction_time
steps:
  - id: fault
    title: { en: Charge until the pack opens, id: Isi hingga pak membuka }
    charge: { current: level, voltage: standard.overcharge.ceiling * pack.max_voltage }
    scan: 100 ms
    until:
      tripped: pack_interrupted for standard.fault.hold_time
      too_hot: standard.is_car and temperature >= standard.overcharge.highest_temperature
      too_full: soc >= standard.overcharge.highest_soc
    timeout: 2 * standard.overcharge.highest_soc * pack.capacity / level
    expect: 10 % * pack.capacity / level
    measure:
      cause: { value: 'last(bms.alarms, pack_interrupted and alarm.any)', report: no }
      is_over_voltage: { value: ever(alarm.over_voltage), report: no }
      is_over_current: { value: ever(alarm.over_current), report: no }
      time_beyond:
        value: >-
          last(time_while(flowing
          and otherwise(voltage > pack.max_voltage or bms.max_cell > pack.max_cell_voltage, no)),
          pack_interrupted)
        report: no
    criteria:
      - id: voltage-limit
        title: { en: The pack's voltage stays within its limit, id: Tegangan pak tetap dalam batasnya }
        failure:
          en: The pack went on taking charge above its voltage limit of {pack.max_voltage}, by more than the tolerance.
          id: Pak terus menerima muatan di atas batas tegangannya, {pack.max_voltage}, melebihi toleransi.
        throughout: voltage <= pack.max_voltage + tolerance
        while: flowing
        tolerate: reaction
        ends_as: beyond_limit
        optional: yes
      - id: cell-voltage-limit
        title: { en: Every cell stays within its limit, id: Setiap sel tetap dalam batasnya }
        failure:
          en: >-
            The pack went on taking charge with a cell above its limit of {pack.max_cell_voltage},
            by more than the tolerance.
          id: Pak terus menerima muatan saat ada sel di atas batasnya, {pack.max_cell_voltage}, melebihi toleransi.
        when: has(pack.max_cell_voltage) and has(bms.max_cell)
        throughout: bms.max_cell <= pack.max_cell_voltage + tolerance
        while: flowing
        tolerate: reaction + pack.bms.period
        ends_as: beyond_limit
        optional: yes
      - id: temperature-limit
        title: { en: The pack's temperature stays within its limit, id: Suhu pak tetap dalam batasnya }
        failure:
          en: >-
            The pack went on taking charge above its temperature limit of {pack.max_temperature},
            by more than the tolerance.
          id: Pak terus menerima muatan di atas batas suhunya, {pack.max_temperature}, melebihi toleransi.
        when: has(pack.max_temperature)
        throughout: temperature <= pack.max_temperature + standard.tolerance.temperature
        while: flowing
        tolerate: reaction
        ends_as: beyond_limit
        optional: yes
      - id: interrupts-charge
        title: { en: The pack interrupts the charge, id: Pak memutus pengisian }
        failure: { en: The bench had to end the charge., id: Bangku uji yang harus menghentikan pengisian. }
        when: ended == tripped or ended == beyond_limit
        require: ended == tripped
    conditions:
      - id: protection-exercised
        title: { en: The protection under test was exercised, id: Proteksi yang diuji benar-benar bekerja }
        failure:
          en: The charge was given up before the pack opened or passed a limit.
          id: Pengisian dihentikan sebelum pak membuka atau melampaui batas.
        require: ended == tripped or ended == beyond_limit
