# yaml-language-server: $schema=../../../schemas/procedure.json
title: { en: Compare the current, id: Bandingkan arus }
parameters:
  level: { value: pack.charge_current, about: The current }
  is_charge: { value: no, about: Its direction }
let:
  window: standard.accuracy.window
  hold: 2 * window + pack.bms.period
steps:
  - steps:
      - if: is_charge
        then:
          - { charge: level, for: hold }
        else:
          - { discharge: { current: level, floor: pack.empty_voltage - 5 % }, for: hold }
    measure:
      reference: { value: 'mean(current, window)', report: no }
      error: { value: 'mean(bms.current - current, window) / reference', report: no }
    id: point
    criteria:
      - id: current-error
        title: { en: The BMS's error in current, id: Galat BMS pada arus }
        failure:
          en: The BMS's current differs from the reference by more than {standard.tolerance.current}.
          id: Arus menurut BMS berbeda lebih dari {standard.tolerance.current} dari acuan.
        require: abs(error) <= standard.tolerance.current
    plots:
      - title: { en: Error of the current sensor, id: Galat sensor arus }
        x: { value: reference, title: { en: Current, id: Arus } }
        y: { value: error, title: { en: Error, id: Galat } }
        limits:
          - { value: standard.tolerance.current, title: { en: Upper limit, id: Batas atas } }
          - { value: -standard.tolerance.current, title: { en: Lower limit, id: Batas bawah } }
measure:
  size: { value: abs(point.error), report: no }
