# yaml-language-server: $schema=../../schemas/procedure.json
# The learning cycle of an impedance-tracking gauge such as the bq34z100-G1. Enable its learning first.
title: { en: Learning cycle of the fuel gauge, id: Siklus pembelajaran pengukur muatan }
needs:
  - require: has(bms.learning_status) and has(pack.learned_status)
    problem: the pack file declares no gauge that learns
    mend: add learned_status under 'declared', and learning_status under the BMS's 'extras'
parameters:
  tolerance:
    value: otherwise(pack.capacity_tolerance, 3 %)
    assumed: yes
    about:
      en: The learned capacity lies this close to the measured one
      id: Kapasitas hasil belajar berselisih paling banyak sekian dari yang terukur
waive: [bms-voltage, bms-cell-voltages, bms-current, bms-temperature] # sensor-accuracy judges these
steps:
  - use: parts/equilibrate
    conditions:
      - id: starts-unlearned
        title: { en: The gauge has not learned yet, id: Pengukur belum belajar }
        failure:
          en: The gauge had learned before the cycle, which then proves nothing. Reset its learning.
          id: Pengukur sudah belajar sebelum siklus, sehingga siklus tidak membuktikan apa pun. Reset pembelajarannya.
        require: bms.learning_status != pack.learned_status
  - { use: parts/discharge, with: { level: C/20 } }
  - { use: parts/relax, with: { least: 5 h } }
  - use: parts/charge-fully
  - use: parts/relax
  - { id: down, use: parts/discharge, with: { level: C/10 } }
  - { use: parts/relax, with: { least: 5 h } }
measure:
  status: { value: bms.learning_status, title: { en: Learning status, id: Status pembelajaran } }
  capacity: { value: down.run.charge, title: { en: Measured capacity, id: Kapasitas terukur } }
  soh:
    value: capacity / pack.capacity
    title: { en: Share of the rated capacity, id: Bagian dari kapasitas pengenal }
  gauge_capacity:
    value: otherwise(bms.full_capacity, if(no, 0 Ah))
    title: { en: The gauge's full capacity, id: Kapasitas penuh menurut pengukur }
    when: has(bms.full_capacity)
criteria:
  - id: gauge-learns
    title: { en: The gauge has learned, id: Pengukur telah belajar }
    failure:
      en: The gauge's status was not {pack.learned_status} after the cycle.
      id: Status pengukur bukan {pack.learned_status} setelah siklus.
    require: status == pack.learned_status
  - id: learned-capacity
    title: { en: The error of the learned capacity, id: Galat kapasitas hasil belajar }
    failure:
      en: The gauge's full capacity differs from the measured one by more than {tolerance}.
      id: Kapasitas penuh menurut pengukur berbeda lebih dari {tolerance} dari yang terukur.
    when: has(bms.full_capacity)
    require: abs(gauge_capacity - capacity) / capacity <= tolerance
