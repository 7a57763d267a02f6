# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: 'Storage for {time} {where}', id: 'Penyimpanan {time} {where}' }
parameters:
  time: { value: 24 h, about: How long the pack is stored }
  is_warm: { value: no, about: Whether it is stored warm }
  where: { value: at room temperature, about: The same in words }
let:
  relative_limit: standard.balancing.spread * bms.mean_cell
  limit: min(relative_limit, otherwise(pack.max_cell_spread, relative_limit))
steps:
  - use: parts/equilibrate
  - use: parts/cycle
  - { use: parts/discharge, with: { down_to: standard.balancing.soc } }
  - if: is_warm
    then:
      - use: parts/rest
      - { chamber: { temperature: standard.balancing.warm, within: standard.tolerance.temperature }, timeout: 2 h }
  - id: store
    title: { en: 'Store for {time} {where}', id: 'Simpan selama {time} {where}' }
    rest: time
    on_gap: continue
    measure:
      spread:
        value: last(bms.spread)
        title: { en: 'Cell spread after {time} {where}', id: 'Selisih sel setelah {time} {where}' }
    criteria:
      - id: spread-after-storage
        title: { en: The cell spread after each storage, id: Selisih sel setelah setiap penyimpanan }
        failure:
          en: The cells were too far apart after {time} {where}.
          id: Selisih sel terlalu besar setelah {time} {where}.
        require: spread < last(limit)
      - id: spread-during-storage
        title: { en: The cell spread throughout warm storage, id: Selisih sel sepanjang penyimpanan hangat }
        failure:
          en: The cells were too far apart during {time} {where}.
          id: Selisih sel terlalu besar selama {time} {where}.
        when: is_warm
        throughout: bms.spread < limit
        tolerate: standard.accuracy.window
