# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Rest, id: Istirahat }
steps:
  - title: { en: Rest until near room temperature, id: Istirahat hingga mendekati suhu ruang }
    wait: elapsed >= standard.rest_time and abs(temperature - ambient) <= standard.equilibrium.within
    timeout: standard.equilibrium.timeout
    expect: 45 min
    on_gap: continue
