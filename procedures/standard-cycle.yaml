# yaml-language-server: $schema=../schemas/procedure.json
title: { en: Standard cycle, id: Siklus standar }
clause: "5.1.2"
steps:
  - use: parts/equilibrate
  - { id: cycle, use: parts/cycle }
measure:
  discharged:
    value: cycle.down.run.charge
    title: { en: Discharged from the state it was in, id: Dikosongkan dari keadaan awal }
  charged: { value: cycle.up.run.charge, title: { en: Charged from empty, id: Diisi dari kosong } }
  charged_energy: { value: cycle.up.run.energy, title: { en: Energy charged, id: Energi yang diisikan } }
