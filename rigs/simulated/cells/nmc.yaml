# yaml-language-server: $schema=../../../schemas/cell.json
description: An invented NMC power cell that stays cool at 2C. Past 0 % and 100 % the curve is a plausible guess.
capacity: 5 Ah
resistance: 6 mΩ
polarisation_resistance: 4 mΩ
polarisation_time: 30 s
diffusion: 1.5 %
diffusion_time: 3 min
heat_capacity: 110 J/K
cooling: 46 mW/K
ocv:
  - { soc: -16 %, voltage: 0 V }
  - { soc: -8 %, voltage: 1.7 V }
  - { soc: -4 %, voltage: 2.4 V }
  - { soc: -1 %, voltage: 2.76 V }
  - { soc: 2 %, voltage: 3.01 V }
  - { soc: 5 %, voltage: 3.18 V }
  - { soc: 10 %, voltage: 3.34 V }
  - { soc: 20 %, voltage: 3.48 V }
  - { soc: 30 %, voltage: 3.57 V }
  - { soc: 40 %, voltage: 3.64 V }
  - { soc: 50 %, voltage: 3.71 V }
  - { soc: 60 %, voltage: 3.80 V }
  - { soc: 70 %, voltage: 3.90 V }
  - { soc: 80 %, voltage: 4.00 V }
  - { soc: 90 %, voltage: 4.09 V }
  - { soc: 100 %, voltage: 4.20 V }
  - { soc: 115 %, voltage: 4.42 V }
  - { soc: 140 %, voltage: 4.72 V }
  - { soc: 200 %, voltage: 5.10 V }
