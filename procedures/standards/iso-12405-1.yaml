# yaml-language-server: $schema=../../schemas/standard.json
title:
  en: ISO 12405-1:2011, as quoted in the draft SNI
  id: ISO 12405-1:2011, sebagaimana dikutip dalam rancangan SNI
notice:
  en: >-
    These are the values that the authors of the draft SNI quote from ISO 12405-1. The normative text itself was
    not at hand. Clause numbers are the draft's.
  id: >-
    Nilai-nilai ini dikutip oleh penyusun rancangan SNI dari ISO 12405-1. Teks normatifnya sendiri tidak tersedia.
    Nomor pasal mengikuti rancangan SNI.
extends: parts/car
tests:
  [preconditioning, standard-cycle, short-circuit, overcharge, overdischarge, dewing, thermal-cycle, vibration,
   mechanical-shock, cell-balancing]
excludes: [over-temperature, drop]
parameters:
  room.temperature: 25 °C
  room.tolerance: 2 K
  inspection.measures_isolation: yes
  inspection.isolation:
    value: 100 Ω/V
    assumed: yes
    about: { en: The least isolation resistance of a class B pack, id: Tahanan isolasi terkecil untuk pak kelas B }
  shock.pulse_duration: 6 ms # one of the draft's tables misprints 5
  shock.pulses: 10
