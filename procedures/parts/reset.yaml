# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Reset as the maker says, id: Reset sesuai petunjuk pembuat }
waive: [bms-reports]
steps:
  - if: pack.reset == power_cycle
    then:
      - auxiliary: off
      - rest: 10 s
      - auxiliary: on
  - if: pack.reset == operator
    then:
      - ask:
          text: { en: Reset the BMS as its maker says., id: Reset BMS sesuai petunjuk pembuatnya. }
          task: reset_bms
        waive: [bms-*]
  - { title: { en: Let the BMS start, id: Tunggu BMS siap }, rest: standard.bms.start_time }
