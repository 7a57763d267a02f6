# yaml-language-server: $schema=../schemas/procedure.json
title: { en: Preconditioning, id: Prakondisi }
clause: "5.1.1"
let:
  allowed: standard.preconditioning.change * pack.capacity
steps:
  - use: parts/equilibrate
  - id: cycles
    title: { en: Cycle until the capacity is stable, id: Ulangi siklus hingga kapasitas stabil }
    repeat: standard.preconditioning.most_cycles
    until: cycle.change <= allowed
    steps:
      - id: cycle
        title: { en: Charge and discharge, id: Isi dan kosongkan }
        on_gap: repeat # a capacity is measured in one go, from a full pack
        steps:
          - use: parts/charge-fully
          - use: parts/rest
          - { id: down, use: parts/discharge, with: { level: standard.preconditioning.current } }
        measure:
          capacity:
            value: down.run.charge
            title: { en: 'Capacity in cycle {round}', id: 'Kapasitas pada siklus {round}' }
          change: { value: abs(capacity - previous.cycle.capacity), report: no }
      - use: parts/rest
  - use: parts/charge-fully
  - use: parts/rest
measure:
  capacity: { value: cycles.cycle.capacity, title: { en: Capacity, id: Kapasitas } }
  cycles_run: { value: cycles.rounds, title: { en: Cycles, id: Jumlah siklus } }
criteria:
  - id: capacity-stable
    title: { en: The difference between the last two discharges, id: Selisih dua pengosongan terakhir }
    failure:
      en: The capacity did not settle in {standard.preconditioning.most_cycles} cycles.
      id: Kapasitas tidak stabil dalam {standard.preconditioning.most_cycles} siklus.
    require: cycles.cycle.change <= allowed
