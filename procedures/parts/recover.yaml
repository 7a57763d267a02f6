# yaml-language-server: $schema=../../schemas/procedure.json
# Cool, reset, and come back into the normal window at a low current. A pack that cannot be recovered fails.
title: { en: Recover the pack, id: Pulihkan pak }
parameters:
  is_empty: { value: no, about: The fault left the pack below its window }
let:
  low: standard.fault.recovery_current
  refuses: pack_open for 1 min
steps:
  - use: parts/return-to-room
  - use: parts/rest
  - use: parts/reset
  - if: is_empty
    then:
      - id: back
        charge: { current: low }
        until: { recovered: voltage >= pack.empty_voltage + 10 % for 1 min, refused: refuses }
        timeout: pack.capacity / low
        expect: 20 min
        on_gap: continue
    else:
      - id: back
        discharge: { current: low, floor: pack.empty_voltage - 5 % }
        until: { recovered: voltage <= pack.charge_voltage - 1 % for 1 min, refused: refuses }
        timeout: pack.capacity / low
        expect: 30 min
        on_gap: continue
  - stop:
      when: back.ended == refused
      reason: { en: The pack stays open., id: Pak tetap terbuka. }
  - use: parts/rest
criteria:
  - id: recovers
    title: { en: The pack can be recovered, id: Pak dapat dipulihkan }
    failure:
      en: The pack stayed open after the fault was gone and it had been reset as its maker says.
      id: Pak tetap terbuka setelah gangguan hilang dan pak direset sesuai petunjuk pembuatnya.
    require: back.ended == recovered
