# yaml-language-server: $schema=../../../schemas/cell.json
description: An invented LFP power cell. Past 0 % and 100 % the curve is a plausible guess.
capacity: 2.5 Ah
resistance: 12 mΩ
polarisation_resistance: 8 mΩ
polarisation_time: 30 s
diffusion: 1.5 %
diffusion_time: 3 min
heat_capacity: 70 J/K
cooling: 30 mW/K
ocv:
  - { soc: -14 %, voltage: 0 V }
  - { soc: -7 %, voltage: 1.4 V }
  - { soc: -2 %, voltage: 2.3 V }
  - { soc: 1 %, voltage: 2.72 V }
  - { soc: 4 %, voltage: 3.0 V }
  - { soc: 10 %, voltage: 3.19 V }
  - { soc: 20 %, voltage: 3.25 V }
  - { soc: 35 %, voltage: 3.29 V }
  - { soc: 60 %, voltage: 3.315 V }
  - { soc: 80 %, voltage: 3.34 V }
  - { soc: 95 %, voltage: 3.37 V }
  - { soc: 98 %, voltage: 3.43 V }
  - { soc: 100 %, voltage: 3.55 V }
  - { soc: 104 %, voltage: 3.9 V }
  - { soc: 115 %, voltage: 4.35 V }
  - { soc: 200 %, voltage: 5.10 V }
