# yaml-language-server: $schema=../../../schemas/procedure.json
# One current, held until the pack opens or has had its time.
title: { en: Hold one current, id: Tahan satu arus }
parameters:
  level: { value: pack.max_discharge_current, about: The current }
  is_charge: { value: no, about: Its direction }
  watched: { about: What the protection watches }
  bound: { about: Beyond this it must open }
  allowed: { value: 1 s, about: Within this time }
let:
  hold: 2 * allowed + 5 s
  has_tripped: pack_interrupted for standard.fault.hold_time
steps:
  - id: held
    steps:
      - if: is_charge
        then:
          - { id: run, charge: level, for: hold, until: { tripped: has_tripped }, scan: 100 ms }
        else:
          - { id: run, discharge: level, for: hold, until: { tripped: has_tripped }, scan: 100 ms }
    measure:
      seen: { value: 'last(watched, flowing)', report: no }
      seen_current: { value: 'last(abs(current), flowing)', report: no }
      time_on: { value: time_while(flowing), report: no }
      is_beyond: { value: 'time_while(flowing and watched > bound) > allowed', report: no }
      # Without an alarm to say why it opened, no other limit may be near.
      is_for_current:
        value: >-
          otherwise(ever(alarm.over_current),
          highest(voltage, flowing) < pack.charge_voltage and lowest(voltage, flowing) > pack.empty_voltage
          and otherwise(highest(temperature) < pack.max_temperature - 2 * standard.tolerance.temperature, yes))
        report: no
    criteria:
      - id: opens-above-limit
        title:
          en: The time for which the pack stays closed beyond its limit
          id: Lama pak tetap tertutup di atas batasnya
        failure:
          en: The pack carried the current beyond {bound} for longer than {allowed}.
          id: Pak mengalirkan arus di atas {bound} lebih lama dari {allowed}.
        require: time_while(flowing and watched > bound) <= allowed
    conditions:
      - id: trip-cause
        title: { en: The trip was for over-current, id: Pemutusan terjadi karena arus lebih }
        failure:
          en: The pack opened, but not for its current, so that protection was not shown.
          id: Pak membuka, tetapi bukan karena arusnya, sehingga proteksi itu tidak terbukti.
        when: run.ended == tripped
        require: is_for_current
      - id: set-current
        title: { en: The bench's error in current, id: Galat arus bangku uji }
        failure:
          en: The charger or load did not hold the current that was asked for.
          id: Pengisi atau beban tidak menjaga arus yang diminta.
        when: run.ended != tripped
        require: abs(last(current - set_current, flowing)) <= standard.tolerance.current * seen_current
measure:
  tripped: { value: held.run.ended == tripped, report: no }
