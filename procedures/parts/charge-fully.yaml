# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Charge as the supplier says, id: Isi sesuai petunjuk pemasok }
steps:
  - id: run
    charge: { current: pack.charge_current, voltage: pack.charge_voltage, end_current: pack.end_current }
    until:
      opened: pack_open for standard.fault.hold_time
    timeout: 2 * pack.capacity / pack.charge_current + 6 h
    on_gap: continue
    criteria:
      - id: can-be-cycled
        title: { en: The pack can be charged and discharged, id: Pak dapat diisi dan dikosongkan }
        failure: { en: The pack opened during a normal charge., id: Pak membuka selama pengisian normal. }
        require: ended == full or pack.ended_by_bms
  - stop:
      when: not pack.ended_by_bms and run.ended == opened
      reason: { en: The pack does not take a charge., id: Pak tidak dapat diisi. }
  - set_soc: 100 %
