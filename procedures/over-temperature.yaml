# yaml-language-server: $schema=../schemas/procedure.json
title: { en: Over-temperature protection, id: Proteksi suhu lebih }
clause: "5.2.4"
needs:
  - require: has(pack.max_temperature)
    problem: the pack file declares no temperature limit for its BMS to enforce
    mend: add max_temperature under 'limits'
steps:
  - { use: parts/charge-above, with: { least: 50 % } }
  - if: pack.has_thermal_control
    then:
      - use: parts/thermal-control-off
  - id: fault
    title: { en: Heat until the pack opens, id: Panaskan hingga pak membuka }
    discharge: { current: standard.over_temperature.current, floor: pack.empty_voltage - 5 % }
    alongside:
      - chamber:
          temperature: pack.max_temperature + standard.over_temperature.excess
          rate: standard.over_temperature.rate
    scan: 100 ms
    until:
      tripped: pack_interrupted for standard.fault.hold_time
      stable: temperature changed less than 4 K in 2 h
      empty: voltage <= pack.empty_voltage
    timeout: 24 h
    expect: 2 h
    waive: [chamber-temperature] # only the pack's own temperature matters, and a blower may do the heating
    measure:
      cause: { value: 'last(bms.alarms, pack_interrupted and alarm.any)', report: no }
      is_over_temperature: { value: ever(alarm.over_temperature), report: no }
      time_beyond:
        value: last(time_while(flowing and temperature > pack.max_temperature), pack_interrupted)
        report: no
    criteria:
      - id: temperature-limit
        title: { en: The pack's temperature stays within its limit, id: Suhu pak tetap dalam batasnya }
        failure:
          en: >-
            The pack went on giving current above its temperature limit of {pack.max_temperature},
            by more than the tolerance.
          id: Pak terus mengalirkan arus di atas batas suhunya, {pack.max_temperature}, melebihi toleransi.
        throughout: temperature <= pack.max_temperature + standard.tolerance.temperature
        while: flowing
        tolerate: standard.fault.reaction_time
        ends_as: beyond_limit
      - id: interrupts-current
        title: { en: The pack interrupts the current, id: Pak memutus arus }
        failure: { en: The bench had to end the current., id: Bangku uji yang harus menghentikan arus. }
        when: ended == tripped or ended == beyond_limit
        require: ended == tripped
    conditions:
      - id: protection-exercised
        title: { en: The pack was heated to its limit, id: Pak dipanaskan hingga batasnya }
        failure:
          en: The pack never got hot enough to need its protection. Check the heater.
          id: Pak tidak pernah cukup panas untuk memerlukan proteksinya. Periksa pemanas.
        require: ended == tripped or ended == beyond_limit
      - id: trip-cause
        title: { en: The trip was for over-temperature, id: Pemutusan terjadi karena suhu lebih }
        failure:
          en: The pack opened, but not for heat at its limit, so that protection was not shown.
          id: Pak membuka, tetapi bukan karena panas pada batasnya, sehingga proteksi itu tidak terbukti.
        when: ended == tripped
        require: >-
          known(trip_temperature)
          and otherwise(is_over_temperature,
          trip_temperature >= pack.max_temperature - 2 * standard.tolerance.temperature)
  - use: parts/recover
  - if: pack.has_thermal_control
    then:
      - use: parts/thermal-control-on
  - if: fault.ended == tripped
    title: { en: Standard cycle and observation, id: Siklus standar dan pengamatan }
    then:
      - use: parts/after-fault-test
measure:
  trip_temperature: { value: fault.trip_temperature, title: { en: Trip temperature, id: Suhu pemutusan } }
  reaction_time:
    value: fault.time_beyond
    title: { en: Time past the declared limit, id: Waktu setelah batas terlampaui }
  trip_cause:
    value: fault.cause
    title: { en: Cause given by the BMS, id: Penyebab menurut BMS }
    when: has(bms.alarms)
