# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Discharge, id: Pengosongan }
parameters:
  level: { value: standard.cycle.current, about: The discharge current }
  down_to: { value: 0 %, about: The state of charge at which to stop; at 0 % only the empty voltage counts }
steps:
  - id: run
    # The floor guards the pack if the bench's process dies.
    discharge: { current: level, floor: pack.empty_voltage - 5 % }
    until:
      empty: voltage <= pack.empty_voltage
      reached: down_to > 0 % and soc <= down_to
      opened: pack_open for standard.fault.hold_time
    timeout: 2 * pack.capacity / level + 1 h
    on_gap: continue
    criteria:
      - id: can-be-cycled
        title: { en: The pack can be charged and discharged, id: Pak dapat diisi dan dikosongkan }
        failure: { en: The pack opened during a normal discharge., id: Pak membuka selama pengosongan normal. }
        require: ended != opened or pack.ended_by_bms
    conditions:
      - id: state-of-charge
        title: { en: The state of charge is set, id: Tingkat muatan tercapai }
        failure:
          en: The pack was empty before the bench had counted down to {down_to}.
          id: Pak sudah kosong sebelum hitungan bangku uji turun ke {down_to}.
        when: down_to > 0 % and ended != opened
        require: ended == reached
  - stop:
      when: not pack.ended_by_bms and run.ended == opened
      reason: { en: The pack gives no current., id: Pak tidak dapat dikosongkan. }
