# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Thermal equilibrium, id: Kesetimbangan suhu }
steps:
  - use: parts/return-to-room
  - title: { en: Wait for thermal equilibrium, id: Tunggu kesetimbangan suhu }
    wait: abs(temperature - ambient) <= standard.equilibrium.within for standard.equilibrium.time
    timeout: standard.equilibrium.timeout
