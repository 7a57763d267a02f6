# yaml-language-server: $schema=../../../schemas/cell.json
description: An invented 2 V cell of a sealed lead-acid battery. The steep rise near 100 % stands for gassing.
capacity: 7.2 Ah
resistance: 6 mΩ
polarisation_resistance: 8 mΩ
polarisation_time: 2 min
diffusion: 25 %
diffusion_exponent: 0.7
diffusion_time: 10 min
heat_capacity: 300 J/K
cooling: 120 mW/K
self_discharge: 2 %
ocv:
  - { soc: -15 %, voltage: 0 V }
  - { soc: -4 %, voltage: 1.5 V }
  - { soc: 0 %, voltage: 1.75 V }
  - { soc: 3 %, voltage: 1.84 V }
  - { soc: 10 %, voltage: 1.90 V }
  - { soc: 25 %, voltage: 1.955 V }
  - { soc: 50 %, voltage: 2.02 V }
  - { soc: 75 %, voltage: 2.08 V }
  - { soc: 96 %, voltage: 2.14 V }
  - { soc: 100 %, voltage: 2.19 V }
  - { soc: 104 %, voltage: 2.32 V }
  - { soc: 112 %, voltage: 2.50 V }
  - { soc: 200 %, voltage: 2.80 V }
