# yaml-language-server: $schema=../../../schemas/standard.json
extends: parts/common
parameters:
  is_car: yes
  fault.start_soc: 100 %
  reliability.soc:
    value: 50 %
    assumed: yes
    about:
      en: The state of charge for the test, by the bench's own count from a full pack
      id: Tingkat muatan untuk pengujian, menurut hitungan bangku uji dari pak penuh
  reliability.cycles_after: 2
  overcharge.current: 5C
  overcharge.highest_temperature: 55 °C
  overcharge.highest_soc:
    value: 130 %
    assumed: yes
    about:
      en: The overcharge is given up at a state of charge of
      id: Pengisian lebih dihentikan pada tingkat muatan
  overdischarge.current: 1C
  overdischarge.time_past_empty: 30 min
  short.resistance: 100 mΩ
  short.observation_time: 2 h
  short.longest:
    value: 10 min
    assumed: yes
    about: { en: A short circuit is given up after, id: Hubung singkat dihentikan setelah }
  thermal.hot: 85 °C
  thermal.dwell: 1 h
  vibration.samples:
    value: 1
    choice: yes
    about: { en: 'Sample packs under test (1, 2 or 3)', id: 'Jumlah sampel pak yang diuji (1, 2, atau 3)' }
  vibration.under_passengers:
    value: no
    choice: yes
    about: { en: The pack is mounted under the passengers, id: Pak dipasang di bawah penumpang }
  vibration.x:
    assumed: yes
    about:
      en: The spectra are straight lines on log-log axes; that of x
      id: Spektrum berupa garis lurus pada sumbu log-log; spektrum x
    value: [[5 Hz, 1.2 m²/s³], [10 Hz, 2.89 m²/s³], [20 Hz, 2.89 m²/s³], [200 Hz, 0.02 m²/s³]]
  vibration.y: [[5 Hz, 3.85 m²/s³], [20 Hz, 3.85 m²/s³], [200 Hz, 0.08 m²/s³]]
  vibration.y_under_passengers:
    [[5 Hz, 0.96 m²/s³], [10 Hz, 1.44 m²/s³], [20 Hz, 1.44 m²/s³], [50 Hz, 0.96 m²/s³], [200 Hz, 0.04 m²/s³]]
  vibration.z: [[5 Hz, 4.81 m²/s³], [10 Hz, 5.77 m²/s³], [20 Hz, 5.77 m²/s³], [200 Hz, 0.08 m²/s³]]
  vibration.rms_x: 9.24 m/s²
  vibration.rms_y: 12.13 m/s²
  vibration.rms_y_under_passengers: 9.27 m/s²
  vibration.rms_z: 14.15 m/s²
  vibration.time: if(standard.vibration.samples == 3, 12 h, if(standard.vibration.samples == 2, 15 h, 21 h))
  vibration.cold: -40 °C
  vibration.hot: 75 °C
  # The three tables of the standard are one shape, stretched: 105, 420, 525, 700 and 1085 min of 1260.
  vibration.climate:
    - [0 min, standard.room.setpoint]
    - [standard.vibration.time * 3 / 36, standard.vibration.cold]
    - [standard.vibration.time * 12 / 36, standard.vibration.cold]
    - [standard.vibration.time * 15 / 36, standard.room.setpoint]
    - [standard.vibration.time * 20 / 36, standard.vibration.hot]
    - [standard.vibration.time * 31 / 36, standard.vibration.hot]
    - [standard.vibration.time, standard.room.setpoint]
  shock.peak: 500 m/s²
