# yaml-language-server: $schema=../../../schemas/procedure.json
title: { en: Rest until the voltage is steady, id: Istirahat hingga tegangan mantap }
parameters:
  least: { value: 2 h, about: The shortest rest }
steps:
  - wait: elapsed >= least and mean(voltage, 1 min) changed less than 4 µV/s * 1 h in 1 h
    timeout: least + 24 h
    expect: least
    on_gap: continue
