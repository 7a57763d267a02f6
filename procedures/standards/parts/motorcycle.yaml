# yaml-language-server: $schema=../../../schemas/standard.json
extends: parts/common
parameters:
  is_car: no
  fault.start_soc: 50 %
  reliability.soc: 50 %
  reliability.cycles_after: 1
  overcharge.current:
    value: min(C/3, pack.max_charge_current)
    assumed: yes
    about:
      en: The overcharge is at C/3 but no more than the pack's maximum charge current
      id: Pengisian lebih pada C/3, tetapi tidak melebihi arus pengisian maksimum pak
  overcharge.highest_soc:
    value: 200 %
    assumed: yes
    about:
      en: Twice the rated capacity means a state of charge of
      id: Dua kali kapasitas pengenal berarti tingkat muatan
  overdischarge.current: C/3
  short.resistance: 5 mΩ
  short.observation_time: standard.observation_time
  thermal.hot: 60 °C
  thermal.dwell: 6 h
  thermal.rest_after: 24 h
  is_heavy: pack.mass >= 12 kg
  vibration.from: 7 Hz
  vibration.to: 200 Hz
  vibration.sweep_time: 15 min
  vibration.sweeps: 12
  vibration.low_level: 10 m/s²
  vibration.displacement: 0.8 mm
  vibration.top_level: if(standard.is_heavy, 20 m/s², 80 m/s²)
  shock.peak: if(standard.is_heavy, 500 m/s², 1500 m/s²)
  drop.height: 1 m
  drop.soc:
    value: 90 %
    assumed: yes
    about:
      en: The pack is dropped unplugged, at a state of charge of at least
      id: Pak dijatuhkan tanpa kabel, pada tingkat muatan paling sedikit
