# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Thermal control on, id: Nyalakan kendali suhu }
steps:
  - ask:
      text: { en: Switch the pack's cooling and heating on again., id: Nyalakan kembali pendingin dan pemanas pak. }
      task: switch_cooling_on
