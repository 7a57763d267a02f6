# yaml-language-server: $schema=../../schemas/procedure.json
# Heats the pack under a small charge. It must open near its declared charge temperature limit.
title: { en: Over-temperature protection while charging, id: Proteksi suhu lebih saat pengisian }
needs:
  - require: has(pack.max_charge_temperature) or has(pack.max_temperature)
    problem: the pack file declares no temperature limit
    mend: add max_charge_temperature under 'declared', or max_temperature under 'limits'
parameters:
  tolerance:
    value: otherwise(pack.trip_temperature_tolerance, 2 K)
    assumed: yes
    about:
      en: A trip point lies this close to its limit
      id: Titik pemutusan berselisih paling banyak sekian dari batasnya
let:
  limit: otherwise(pack.max_charge_temperature, pack.max_temperature)
  level: min(standard.over_temperature.current, pack.charge_current)
waive: [bms-voltage, bms-cell-voltages, bms-current, bms-temperature] # sensor-accuracy judges these
steps:
  - { use: parts/start-at, with: { level: 70 % } }
  - if: pack.has_thermal_control
    then:
      - use: parts/thermal-control-off
  - id: fault
    title: { en: Heat until the pack opens, id: Panaskan hingga pak membuka }
    charge: level
    alongside:
      - chamber: { temperature: limit + standard.over_temperature.excess, rate: standard.over_temperature.rate }
    scan: 100 ms
    until:
      tripped: pack_interrupted for standard.fault.hold_time
      stable: temperature changed less than 1 K in 1 h
      full: soc >= 95 %
    timeout: 24 h
    expect: 90 min
    waive: [chamber-temperature] # only the pack's own temperature matters
    measure:
      # Without an alarm to say why it opened, only a trip near the limit counts as one for heat.
      is_for_heat:
        value: 'otherwise(ever(alarm.over_temperature), trip_temperature >= limit - 2 * tolerance)'
        report: no
    criteria:
      - id: temperature-limit
        title: { en: The pack's temperature stays within its limit, id: Suhu pak tetap dalam batasnya }
        failure:
          en: The pack went on taking charge above its temperature limit of {limit}, by more than the tolerance.
          id: Pak terus menerima muatan di atas batas suhunya, {limit}, melebihi toleransi.
        throughout: temperature <= limit + tolerance
        while: flowing
        tolerate: standard.fault.reaction_time
        ends_as: beyond_limit
      - id: holds-below-limit
        title: { en: The pack stays closed just below its limit, id: Pak tetap tertutup sedikit di bawah batasnya }
        failure:
          en: 'The pack opened well below its limit of {limit}.'
          id: 'Pak membuka jauh di bawah batasnya, {limit}.'
        when: ended == tripped
        require: trip_temperature >= limit - tolerance
    conditions:
      - id: protection-exercised
        title: { en: The pack was heated to its limit, id: Pak dipanaskan hingga batasnya }
        failure:
          en: The pack never got hot enough to need its protection, or opened for another cause.
          id: Pak tidak pernah cukup panas untuk memerlukan proteksinya, atau membuka karena sebab lain.
        require: ended == beyond_limit or (ended == tripped and is_for_heat)
  - use: parts/recover
  - if: pack.has_thermal_control
    then:
      - use: parts/thermal-control-on
measure:
  trip_temperature: { value: fault.trip_temperature, title: { en: Trip temperature, id: Suhu pemutusan } }
