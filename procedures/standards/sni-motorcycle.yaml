# yaml-language-server: $schema=../../schemas/standard.json
title:
  en: Draft SNI for battery management systems (2019), motorcycles
  id: Rancangan SNI sistem manajemen baterai (2019), sepeda motor
extends: parts/motorcycle
tests:
  [preconditioning, standard-cycle, short-circuit, overcharge, overdischarge, over-temperature, dewing,
   thermal-cycle, vibration, mechanical-shock, drop, cell-balancing]
parameters:
  room.temperature: 30 °C
  room.tolerance: 10 K
  inspection.measures_isolation: no
  shock.pulse_duration: if(standard.is_heavy, 15 ms, 10 ms)
  shock.pulses: 5
