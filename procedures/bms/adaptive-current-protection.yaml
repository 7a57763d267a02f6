# yaml-language-server: $schema=../../schemas/procedure.json
# For a BMS that opens when per_ampere × current + temperature passes a limit: finds that boundary at each temperature.
title: { en: Adaptive current protection, id: Proteksi arus adaptif }
needs:
  - require: has(pack.trip_index) and has(pack.trip_index_limit) and has(pack.trip_index_per_ampere)
    problem: the pack file declares no trip index
    mend: add trip_index, trip_index_per_ampere and trip_index_limit under 'declared'
parameters:
  temperatures: { value: [25 °C, 35 °C, 45 °C], choice: yes, about: Where the boundary is found }
  tolerance:
    value: otherwise(pack.trip_tolerance, 3 %)
    assumed: yes
    about:
      en: A trip point lies this close to its limit
      id: Titik pemutusan berselisih paling banyak sekian dari batasnya
let:
  limit: pack.trip_index_limit
  per_point: 1 A / pack.trip_index_per_ampere
  centre: (limit - (temperature - 0 °C) / 1 K) * per_point
  span: tolerance * limit * per_point
waive: [bms-voltage, bms-cell-voltages, bms-current, bms-temperature] # sensor-accuracy judges these
steps:
  - { use: parts/start-at, with: { level: 95 % } }
  - id: boundary
    title: { en: Map the boundary, id: Petakan batas }
    for_each: { target: temperatures }
    steps:
      - { use: parts/soak, with: { target: target } }
      - id: point
        use: parts/trip-point
        with:
          watched: number(pack.trip_index)
          limit: limit
          tolerance: tolerance
          allowed: otherwise(pack.overcurrent_time, standard.fault.reaction_time)
          centre: centre
          span: span
        plots:
          - title: { en: Trip boundary, id: Batas pemutusan }
            x: { value: temperature, title: { en: Temperature, id: Suhu } }
            y_title: { en: Current, id: Arus }
            y:
              - { value: found_current, title: { en: Measured, id: Terukur } }
              - { value: centre, title: { en: Declared, id: Dinyatakan } }
          - title: { en: Index at the trip, id: Indeks saat pemutusan }
            x: { value: temperature, title: { en: Temperature, id: Suhu } }
            y: { value: found, title: { en: Index, id: Indeks } }
            limits:
              - { value: number(limit * (1 + tolerance)), title: { en: Upper limit, id: Batas atas } }
              - { value: number(limit * (1 - tolerance)), title: { en: Lower limit, id: Batas bawah } }
  - use: parts/return-to-room
measure:
  lowest_trip_index:
    value: min(boundary.point.found)
    title: { en: Lowest index at a trip, id: Indeks terendah saat pemutusan }
  highest_trip_index:
    value: max(boundary.point.found)
    title: { en: Highest index at a trip, id: Indeks tertinggi saat pemutusan }
