# yaml-language-server: $schema=../../schemas/standard.json
title:
  en: Draft SNI for battery management systems (2019), cars
  id: Rancangan SNI sistem manajemen baterai (2019), mobil
extends: parts/car
tests:
  [preconditioning, standard-cycle, short-circuit, overcharge, overdischarge, over-temperature, dewing,
   thermal-cycle, vibration, mechanical-shock, cell-balancing]
excludes: [drop]
parameters:
  room.temperature: 30 °C
  room.tolerance: 10 K
  inspection.measures_isolation: no
  shock.pulse_duration: 10 ms
  shock.pulses: 15
