# yaml-language-server: $schema=../schemas/procedure.json
title: { en: Cell balancing, id: Penyeimbangan sel }
clause: "5.4.1"
needs:
  - require: has(bms.spread)
    problem: this test judges the cell voltages, and the pack file maps none
    mend: add 'cells' to the pack file's 'bms' section
steps:
  - title: { en: At room temperature, id: Pada suhu ruang }
    for_each: { length: standard.balancing.times }
    steps:
      - use: parts/storage
        with: { time: length, where: { en: at room temperature, id: pada suhu ruang } }
  - title: { en: 'At {standard.balancing.warm}', id: 'Pada {standard.balancing.warm}' }
    for_each: { length: standard.balancing.times }
    steps:
      - use: parts/storage
        with: { time: length, is_warm: yes, where: { en: in the warm, id: pada suhu hangat } }
  - use: parts/return-to-room
