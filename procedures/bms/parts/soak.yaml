# yaml-language-server: $schema=../../../schemas/procedure.json
title: { en: 'Bring the pack to {target}', id: 'Bawa pak ke {target}' }
parameters:
  target: { value: 25 °C, about: The temperature }
steps:
  - { chamber: { temperature: target }, timeout: 2 h, expect: 5 min }
  - title: { en: Wait for thermal equilibrium, id: Tunggu kesetimbangan suhu }
    wait: abs(temperature - ambient) <= 1 K for 15 min
    timeout: standard.equilibrium.timeout
    expect: 15 min + abs(target - 25 °C) / 1 K * 4 min
