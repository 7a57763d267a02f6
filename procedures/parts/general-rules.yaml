# yaml-language-server: $schema=../../schemas/procedure.json
# Clauses 3 to 5: what holds in every test. A step can waive one by its id; "bms-*" waives all that judge the BMS.
title: { en: Rules for every test, id: Aturan untuk setiap pengujian }
let:
  window: standard.accuracy.window
  # The BMS has had its supply, and the bench its link, for long enough.
  listening: (auxiliary_on and bms.link_ok) for standard.bms.start_time
  settled: since_change >= 2 * window and listening
  # A BMS reports a little late, so a value is compared only while it changes slowly.
  voltage_is_steady: settled and voltage changed less than 2 % * voltage in 2 * window
  mean_current: mean(current, window)
  in_equilibrium: (flow == idle and abs(temperature - ambient) <= 1 K) for 30 min
deviations:
  - when: not has(bms.age)
    text:
      en: The pack has no telemetry, so the BMS's readings were not judged.
      id: Pak tidak memiliki telemetri, sehingga bacaan BMS tidak dinilai.
criteria:
  - id: bms-reports
    title: { en: The BMS keeps reporting every value, id: BMS terus melaporkan setiap nilai }
    failure:
      en: Values from the BMS were missing while its supply and the adapter were sound.
      id: Nilai dari BMS hilang padahal catu dan adaptornya baik.
    when: has(bms.age)
    throughout: bms.age <= standard.bms.longest_silence
    while: listening
    optional: yes
  - id: bms-plausible-cells
    title: { en: Every cell voltage is plausible, id: Setiap tegangan sel wajar }
    failure:
      en: The BMS reported a cell voltage that cannot be true; a sense wire may be broken.
      id: BMS melaporkan tegangan sel yang mustahil; kabel sensor mungkin putus.
    when: has(bms.min_cell)
    throughout: bms.min_cell >= standard.bms.lowest_cell and bms.max_cell <= standard.bms.highest_cell
    while: known(bms.min_cell)
    tolerate: 5 s
    optional: yes
  - id: bms-plausible-temperatures
    title: { en: Every temperature is plausible, id: Setiap suhu wajar }
    failure: { en: The BMS reported a temperature that cannot be true., id: BMS melaporkan suhu yang mustahil. }
    when: has(bms.max_temperature)
    throughout: >-
      max(bms.max_temperature - temperature, temperature - bms.min_temperature) <= standard.bms.temperature_span
    while: known(bms.max_temperature)
    tolerate: 5 s
    optional: yes
  - id: bms-voltage
    title: { en: The BMS's error in pack voltage, id: Galat BMS pada tegangan pak }
    failure:
      en: The BMS's pack voltage differs from the reference by more than {standard.tolerance.voltage}.
      id: Tegangan pak menurut BMS berbeda lebih dari {standard.tolerance.voltage} dari acuan.
    when: has(bms.voltage)
    throughout: abs(mean(bms.voltage - voltage, window)) <= standard.tolerance.voltage * voltage
    while: connected and voltage_is_steady
    optional: yes
  - id: bms-cell-voltages
    title: { en: The BMS's error in the sum of its cell voltages, id: Galat BMS pada jumlah tegangan sel }
    failure:
      en: The sum of the BMS's cell voltages differs from the reference by more than {standard.tolerance.voltage}.
      id: Jumlah tegangan sel menurut BMS berbeda lebih dari {standard.tolerance.voltage} dari acuan.
    when: bms.cells == pack.cells_in_series
    throughout: abs(mean(bms.mean_cell * bms.cells - voltage, window)) <= standard.tolerance.voltage * voltage
    while: connected and voltage_is_steady and not bms.min_cell < standard.bms.lowest_cell
    optional: yes
  - id: bms-current
    title: { en: The BMS's error in current, id: Galat BMS pada arus }
    failure:
      en: The BMS's current differs from the reference by more than {standard.tolerance.current}.
      id: Arus menurut BMS berbeda lebih dari {standard.tolerance.current} dari acuan.
    when: has(bms.current)
    throughout: abs(mean(bms.current - current, window)) <= standard.tolerance.current * abs(mean_current)
    while: >-
      flowing and settled and abs(mean_current) > standard.accuracy.lowest_current
      and mean_current changed less than 1 % * abs(mean_current) in window
    tolerate: window / 2 # the BMS may report a trip before a slow meter has seen it
    optional: yes
  - id: bms-temperature
    title: { en: The BMS's error in temperature, id: Galat BMS pada suhu }
    failure:
      en: The BMS's temperature differs from the reference by more than {standard.tolerance.temperature}.
      id: Suhu menurut BMS berbeda lebih dari {standard.tolerance.temperature} dari acuan.
    when: has(bms.max_temperature)
    throughout: abs(mean(bms.max_temperature - temperature, window)) <= standard.tolerance.temperature
    while: listening and (rig.probe_at_sensor or in_equilibrium)
    optional: yes
  - id: bms-temperature
    title: { en: The BMS's error in temperature, id: Galat BMS pada suhu }
    failure:
      en: The BMS's lowest temperature differs from the reference by more than {standard.tolerance.temperature}.
      id: Suhu terendah menurut BMS berbeda lebih dari {standard.tolerance.temperature} dari acuan.
    when: has(bms.temperature_2)
    throughout: abs(bms.min_temperature - temperature) <= standard.tolerance.temperature
    while: in_equilibrium and listening
    tolerate: window
    optional: yes
conditions:
  - id: room-temperature
    title: { en: The air's distance from room temperature, id: Selisih udara terhadap suhu ruang }
    failure:
      en: The air was not at room temperature, {standard.room.temperature} ± {standard.room.tolerance}.
      id: Udara tidak berada pada suhu ruang, {standard.room.temperature} ± {standard.room.tolerance}.
    throughout: abs(ambient - standard.room.temperature) <= standard.room.tolerance
    while: not known(set_temperature) and not chamber_settling
    tolerate: standard.bench.settling
    optional: yes
  - id: chamber-temperature
    title: { en: The chamber's error in temperature, id: Galat suhu ruang uji }
    failure: { en: The chamber did not hold its temperature., id: Ruang uji tidak menjaga suhunya. }
    throughout: abs(ambient - set_temperature) <= standard.tolerance.temperature
    while: known(set_temperature) and not chamber_settling
    tolerate: standard.bench.settling
    optional: yes
  - id: set-current
    title: { en: The bench's error in current, id: Galat arus bangku uji }
    failure:
      en: The charger or load did not hold the current that was asked for.
      id: Pengisi atau beban tidak menjaga arus yang diminta.
    throughout: abs(mean(current - set_current, window)) <= standard.tolerance.current * abs(set_current)
    while: flowing and since_change >= 2 * window and abs(terminal_voltage - set_voltage) > 3 % * set_voltage
    tolerate: standard.bench.settling
    optional: yes
  - id: references-read
    title: { en: The bench's meters give readings, id: Meter bangku uji memberi bacaan }
    failure:
      en: The bench's meter gave no reading of voltage, current or temperature.
      id: Meter bangku uji tidak memberi bacaan tegangan, arus, atau suhu.
    throughout: >-
      known(temperature) and known(current) and (known(terminal_voltage) or not (source_on or rig.senses_at_pack))
    tolerate: 10 s
    optional: yes
