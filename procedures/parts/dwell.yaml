# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: 'At {target}', id: 'Pada {target}' }
parameters:
  target: { value: standard.thermal.hot, about: The chamber's temperature }
steps:
  - id: change
    chamber: { temperature: target }
    until:
      reached: abs(ambient - target) <= standard.tolerance.temperature
      too_slow: elapsed >= standard.thermal.change_time
    timeout: 2 * standard.thermal.change_time
    conditions:
      - id: chamber-change
        title: { en: The chamber changes its temperature in time, id: Ruang uji mengubah suhunya tepat waktu }
        failure:
          en: The chamber did not reach {target} within {standard.thermal.change_time}.
          id: Ruang uji tidak mencapai {target} dalam {standard.thermal.change_time}.
        require: abs(ambient - target) <= standard.tolerance.temperature
  - stop:
      when: change.ended == too_slow
      reason: { en: The cycles cannot go on., id: Siklus tidak dapat dilanjutkan. }
  - { id: dwell, title: { en: 'Dwell at {target}', id: 'Tahan pada {target}' }, rest: standard.thermal.dwell }
