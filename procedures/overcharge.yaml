# yaml-language-server: $schema=../schemas/procedure.json
title: { en: Overcharge protection, id: Proteksi pengisian lebih }
clause: "5.2.2"
needs:
  - require: has(pack.max_voltage)
    problem: the pack file declares no upper voltage limit for its BMS to enforce
    mend: add max_voltage or max_cell_voltage under 'limits'
let:
  ceiling: standard.overcharge.ceiling * pack.max_voltage
  is_surge: standard.overcharge.current > pack.max_charge_current
steps:
  - use: parts/prepare-fault-test
  # Above the pack's own current limit an over-current trip satisfies the standard. The test then goes on at that
  # limit, to exercise the over-voltage protection too.
  - if: is_surge
    then:
      - id: surge
        use: parts/overcharge-once
        with: { level: standard.overcharge.current }
        widen:
          max_charge_current: standard.overcharge.current + 25 %
          max_voltage: ceiling
          max_cell_voltage: ceiling / pack.cells_in_series
      - use: parts/recover
  - id: abuse
    use: parts/overcharge-once
    with: { level: 'min(standard.overcharge.current, pack.max_charge_current)' }
  - use: parts/recover
  - if: abuse.fault.ended == tripped
    title: { en: Standard cycle and observation, id: Siklus standar dan pengamatan }
    then:
      - use: parts/after-fault-test
measure:
  trip_voltage: { value: abuse.fault.trip_voltage, title: { en: Trip voltage, id: Tegangan pemutusan } }
  reaction_time:
    value: abuse.fault.time_beyond
    title: { en: Reaction time past the declared limit, id: Waktu reaksi setelah batas terlampaui }
  trip_cause:
    value: abuse.fault.cause
    title: { en: Cause given by the BMS, id: Penyebab menurut BMS }
    when: has(bms.alarms)
conditions:
  - id: trip-cause
    title: { en: The trip was for over-voltage, id: Pemutusan terjadi karena tegangan lebih }
    failure:
      en: The pack opened, but not for over-voltage, so that protection was not shown.
      id: Pak membuka, tetapi bukan karena tegangan lebih, sehingga proteksi itu tidak terbukti.
    when: abuse.fault.ended == tripped
    require: >-
      known(abuse.fault.trip_voltage)
      and otherwise(abuse.fault.is_over_voltage, abuse.fault.trip_voltage >= pack.charge_voltage - 1 %)
