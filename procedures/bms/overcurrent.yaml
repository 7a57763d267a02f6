# yaml-language-server: $schema=../../schemas/procedure.json
# In each direction: the pack must stay closed just below its current limit, and open in time just above it.
title: { en: Over-current protection, id: Proteksi arus lebih }
parameters:
  tolerance:
    value: otherwise(pack.trip_tolerance, 3 %)
    assumed: yes
    about:
      en: A trip point lies this close to its limit
      id: Titik pemutusan berselisih paling banyak sekian dari batasnya
  allowed:
    value: otherwise(pack.overcurrent_time, standard.fault.reaction_time)
    assumed: yes
    about: { en: Beyond that the pack opens within, id: Di luar itu pak membuka dalam }
deviations:
  - when: has(pack.trip_index_limit)
    text:
      en: The discharge limit depends on temperature, so only charging was tried; see adaptive-current-protection.
      id: >-
        Batas pengosongan bergantung pada suhu, sehingga hanya pengisian yang diuji; lihat
        adaptive-current-protection.
waive: [bms-voltage, bms-cell-voltages, bms-current, bms-temperature] # sensor-accuracy judges these
steps:
  - { use: parts/start-at, with: { level: 70 % } }
  - if: not has(pack.trip_index_limit)
    then:
      - title: { en: Discharging, id: Pengosongan }
        use: parts/trip-point
        with:
          watched: abs(current)
          limit: pack.max_discharge_current
          centre: pack.max_discharge_current
          span: tolerance * pack.max_discharge_current
          tolerance: tolerance
          allowed: allowed
        measure:
          discharge_trip_current:
            value: found
            title: { en: 'Trip current, discharging', id: Arus pemutusan saat pengosongan }
          discharge_reaction_time:
            value: reaction
            title: { en: 'Reaction time, discharging', id: Waktu reaksi saat pengosongan }
  - title: { en: Charging, id: Pengisian }
    use: parts/trip-point
    with:
      is_charge: yes
      watched: abs(current)
      limit: pack.max_charge_current
      centre: pack.max_charge_current
      span: tolerance * pack.max_charge_current
      tolerance: tolerance
      allowed: allowed
    measure:
      charge_trip_current: { value: found, title: { en: 'Trip current, charging', id: Arus pemutusan saat pengisian } }
      charge_reaction_time:
        value: reaction
        title: { en: 'Reaction time, charging', id: Waktu reaksi saat pengisian }
