# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Thermal control off, id: Matikan kendali suhu }
steps:
  - ask:
      text: { en: Switch the pack's cooling and heating off., id: Matikan pendingin dan pemanas pak. }
      task: switch_cooling_off
