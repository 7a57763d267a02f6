# yaml-language-server: $schema=../../schemas/procedure.json
# The operator unbalances one cell. The BMS must shrink the spread to the declared share in the declared time.
title: { en: Balancing rate, id: Laju penyeimbangan }
needs:
  - require: has(bms.spread)
    problem: the pack file maps no cell voltages
    mend: add cells under 'bms'
parameters:
  time:
    value: otherwise(pack.balancing_time, 24 h)
    assumed: yes
    about: { en: The BMS balances for, id: BMS menyeimbangkan selama }
  remainder:
    value: otherwise(pack.balancing_remainder, 50 %)
    assumed: yes
    about: { en: The share of the spread that may then remain, id: Bagian selisih sel yang boleh tersisa }
let:
  wanted: otherwise(pack.balancing_spread, 100 mV)
waive: [bms-voltage, bms-cell-voltages, bms-current, bms-temperature] # sensor-accuracy judges these
steps:
  - { use: parts/start-at, with: { level: standard.balancing.soc } }
  - ask:
      text:
        en: Discharge one cell through its own taps until it rests {wanted} below the highest. Remove the load.
        id: >-
          Kosongkan satu sel melalui titik sadapnya hingga, saat istirahat, {wanted} di bawah sel tertinggi. Lepas
          bebannya.
      task: unbalance_cell
  - id: before
    title: { en: Read the spread, id: Baca selisih sel }
    rest: 1 min
    measure:
      first_spread: { value: 'mean(bms.spread, 20 s)', title: { en: Spread at the start, id: Selisih sel pada awal } }
      lowest_cell: { value: 'mean(bms.min_cell, 20 s)', report: no }
    conditions:
      - id: unbalanced
        title: { en: The spread's distance from the one asked for, id: Beda selisih sel dari yang diminta }
        failure: { en: 'The cells were not about {wanted} apart.', id: 'Selisih sel tidak mendekati {wanted}.' }
        require: abs(first_spread - wanted) <= 20 % * wanted
  - title: { en: 'Balance for {time}', id: 'Seimbangkan selama {time}' }
    rest: time
    measure:
      last_spread: { value: 'mean(bms.spread, 20 s)', title: { en: Spread at the end, id: Selisih sel pada akhir } }
      rate: { value: (before.first_spread - last_spread) / time, title: { en: Mean rate, id: Laju rata-rata } }
      lowest_cell_rise:
        value: mean(bms.min_cell, 20 s) - before.lowest_cell
        title:
          en: Rise of the lowest cell (charge moved into it)
          id: Kenaikan sel terendah (muatan yang dipindahkan)
    criteria:
      - id: spread-shrinks
        title: { en: The share of the spread that remains, id: Bagian selisih sel yang tersisa }
        failure:
          en: More than {remainder} of the spread remained after {time}.
          id: Lebih dari {remainder} selisih sel tersisa setelah {time}.
        require: last_spread / before.first_spread <= remainder
