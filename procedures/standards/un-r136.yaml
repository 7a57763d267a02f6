# yaml-language-server: $schema=../../schemas/standard.json
title:
  en: UN Regulation 136, as quoted in the draft SNI
  id: Peraturan PBB No. 136, sebagaimana dikutip dalam rancangan SNI
notice:
  en: >-
    These are the values that the authors of the draft SNI quote from UN Regulation 136. The normative text itself
    was not at hand. Clause numbers are the draft's.
  id: >-
    Nilai-nilai ini dikutip oleh penyusun rancangan SNI dari Peraturan PBB No. 136. Teks normatifnya sendiri tidak
    tersedia. Nomor pasal mengikuti rancangan SNI.
extends: parts/motorcycle
tests:
  [preconditioning, standard-cycle, short-circuit, overcharge, overdischarge, over-temperature, thermal-cycle,
   vibration, mechanical-shock, drop]
excludes: [dewing, cell-balancing]
parameters:
  room.temperature: 20 °C
  room.tolerance: 10 K
  inspection.measures_isolation: yes
  inspection.isolation:
    value: 100 Ω/V
    assumed: yes
    about: { en: The least isolation resistance of a class B pack, id: Tahanan isolasi terkecil untuk pak kelas B }
  shock.pulse_duration: if(standard.is_heavy, 11 ms, 6 ms)
  shock.pulses: 3
