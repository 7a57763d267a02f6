# yaml-language-server: $schema=../../schemas/procedure.json
# Sweeps current, voltage and temperature, and compares each of the BMS's readings with the bench's meter.
title: { en: Sensor accuracy, id: Akurasi sensor }
needs:
  - require: has(bms.voltage) or has(bms.current) or has(bms.max_temperature) or has(bms.mean_cell)
    problem: the pack file maps no voltage, current or temperature of its BMS
    mend: add them under 'bms'
parameters:
  current_points: { value: [20 %, 40 %, 60 %, 80 %, 95 %], choice: yes, about: Shares of the current range }
  voltage_points: { value: [80 %, 60 %, 40 %, 20 %, 5 %], choice: yes, about: Shares of the cycling window }
  temperature_points: { value: [0 %, 50 %, 100 %], choice: yes, about: Shares of the temperature range }
  coldest:
    value: otherwise(pack.temperature_sensor_min, 10 °C)
    assumed: yes
    about: { en: The temperature sweep starts at, id: Sapuan suhu dimulai pada }
  hottest:
    value: otherwise(pack.temperature_sensor_max, otherwise(pack.max_temperature, 45 °C))
    assumed: yes
    about: { en: The temperature sweep ends at, id: Sapuan suhu berakhir pada }
  sweeps_temperature:
    value: yes
    about: { en: The temperature sensors are swept, id: Sensor suhu ikut disapu }
let:
  has_voltage: has(bms.voltage) or bms.cells == pack.cells_in_series
  has_temperature: has(bms.max_temperature) and sweeps_temperature
  sensor_range: otherwise(pack.current_sensor_range, max(pack.max_discharge_current, pack.max_charge_current))
  # A protection that follows temperature must not act in a room of 40 °C.
  below_index: >-
    if(has(pack.trip_index_limit), (pack.trip_index_limit - 40) / pack.trip_index_per_ampere * 1 A, sensor_range)
waive: [bms-voltage, bms-cell-voltages, bms-current, bms-temperature] # judged here, point by point
steps:
  - { use: parts/start-at, with: { level: 70 % } }
  - if: has(bms.current)
    then:
      - id: currents
        title: { en: Sweep the current, id: Sapu arus }
        for_each: { share: current_points }
        steps:
          - id: out
            use: parts/reading-of-current
            with: { level: 'share * min(sensor_range, pack.max_discharge_current, below_index)' }
          - id: back
            use: parts/reading-of-current
            with: { level: 'share * min(sensor_range, pack.max_charge_current)', is_charge: yes }
        measure:
          current_error:
            value: max(max(out.size), max(back.size))
            title: { en: Largest error in current, id: Galat arus terbesar }
  - if: has_voltage
    then:
      - use: parts/fill
      - { id: top, use: parts/reading-of-voltage }
      - id: voltages
        title: { en: Sweep the voltage, id: Sapu tegangan }
        for_each: { share: voltage_points }
        until: down.ended == opened
        steps:
          - id: down
            discharge: { current: standard.cycle.current, floor: pack.empty_voltage - 5 % }
            until:
              reached: voltage <= pack.empty_voltage + share * (pack.charge_voltage - pack.empty_voltage)
              opened: pack.ended_by_bms and pack_open for standard.fault.hold_time
            timeout: 2 * pack.capacity / standard.cycle.current
            expect: 20 % * pack.capacity / standard.cycle.current
            on_gap: continue
          - if: pack.ended_by_bms
            then:
              - use: parts/reset
          - { id: reading, use: parts/reading-of-voltage }
        measure:
          voltage_error:
            value: max(top.size, max(reading.size))
            title: { en: Largest error in voltage, id: Galat tegangan terbesar }
  - if: has_temperature
    then:
      - id: temperatures
        title: { en: Sweep the temperature, id: Sapu suhu }
        for_each: { share: temperature_points }
        steps:
          - { use: parts/soak, with: { target: coldest + share * (hottest - coldest) } }
          - id: point
            title: { en: Compare the temperature, id: Bandingkan suhu }
            rest: 2 * standard.accuracy.window
            measure:
              high: { value: mean(bms.max_temperature - temperature), report: no }
              low: { value: mean(bms.min_temperature - temperature), report: no }
              size: { value: 'max(abs(high), abs(low))', report: no }
            criteria:
              - id: temperature-error
                title: { en: The BMS's error in temperature, id: Galat BMS pada suhu }
                failure:
                  en: A temperature of the BMS differs from the reference by more than {standard.tolerance.temperature}.
                  id: Suhu menurut BMS berbeda lebih dari {standard.tolerance.temperature} dari acuan.
                require: size <= standard.tolerance.temperature
            plots:
              - title: { en: Error of the temperature sensors, id: Galat sensor suhu }
                x: { value: temperature, title: { en: Temperature, id: Suhu } }
                y_title: { en: Error, id: Galat }
                y:
                  - { value: high, title: { en: Highest sensor, id: Sensor tertinggi } }
                  - { value: low, title: { en: Lowest sensor, id: Sensor terendah } }
                limits:
                  - { value: standard.tolerance.temperature, title: { en: Upper limit, id: Batas atas } }
                  - { value: -standard.tolerance.temperature, title: { en: Lower limit, id: Batas bawah } }
        measure:
          temperature_error:
            value: max(point.size)
            title: { en: Largest error in temperature, id: Galat suhu terbesar }
      - use: parts/return-to-room
