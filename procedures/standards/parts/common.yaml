# yaml-language-server: $schema=../../../schemas/standard.json
# What all four profiles share. "assumed" marks where the draft is silent or unclear.
notice:
  en: The standard is a draft, and this report is not a certificate under an adopted SNI.
  id: Standar ini masih rancangan, dan laporan ini bukan sertifikat menurut SNI yang telah ditetapkan.
rules: parts/general-rules
room_temperature: standard.room.setpoint
parameters:
  room.setpoint:
    value: 25 °C
    assumed: yes
    about: { en: A chamber's setting for room temperature, id: Setelan ruang uji untuk suhu ruang }
  equilibrium.within: 2 K
  equilibrium.time: 1 h
  equilibrium.timeout:
    value: 24 h
    assumed: yes
    about: { en: The longest wait for thermal equilibrium, id: Waktu tunggu terlama untuk kesetimbangan suhu }
  rest_time:
    value: 30 min
    assumed: yes
    about:
      en: A rest lasts until the pack is within 2 K of the room, and at least this long
      id: Istirahat berlangsung hingga pak berselisih paling banyak 2 K dari ruang, dan paling singkat selama ini
  tolerance.voltage: 1 %
  tolerance.current: 1 %
  tolerance.temperature: 2 K
  accuracy.window:
    value: 10 s
    assumed: yes
    about:
      en: BMS errors are in percent of the reading, on means this long that begin this long after a change of current
      id: Galat BMS dalam persen bacaan, dirata-rata selama ini dan dimulai selama ini setelah arus berubah
  accuracy.lowest_current:
    value: C/10
    assumed: yes
    about: { en: Current accuracy is judged above, id: Akurasi arus dinilai di atas }
  bench.settling:
    value: 1 min
    assumed: yes
    about:
      en: The bench holds its current and temperature to the BMS's tolerances, straying for at most
      id: Bangku uji menjaga arus dan suhunya dalam toleransi BMS, dan menyimpang paling lama
  bms.longest_silence:
    value: max(5 s, 3 * pack.bms.period)
    assumed: yes
    about: { en: No value from the BMS is missing for longer than, id: Tidak ada nilai BMS yang hilang lebih lama dari }
  bms.start_time:
    value: 30 s
    assumed: yes
    about:
      en: The BMS runs from its auxiliary supply in every test, and may take this long to start
      id: BMS memakai catu bantu pada setiap pengujian, dan boleh butuh waktu selama ini untuk menyala
  bms.lowest_cell:
    value: 0.5 V
    assumed: yes
    about: { en: The lowest plausible cell voltage, id: Tegangan sel terendah yang wajar }
  bms.highest_cell:
    value: 130 % * pack.charge_voltage / pack.cells_in_series
    assumed: yes
    about: { en: The highest plausible cell voltage, id: Tegangan sel tertinggi yang wajar }
  bms.temperature_span:
    value: 40 K
    assumed: yes
    about:
      en: A plausible temperature lies this close to the bench's probe
      id: Suhu yang wajar berselisih paling banyak sekian dari probe bangku uji
  cycle.current: otherwise(pack.discharge_current, 1C)
  preconditioning.current: otherwise(pack.discharge_current, 2C)
  preconditioning.most_cycles: 5
  preconditioning.change:
    value: 3 %
    assumed: yes
    about:
      en: Two discharges in a row agree within this share of the rated capacity, at the supplier's current too
      id: Dua pengosongan berurutan berselisih paling banyak sekian dari kapasitas pengenal, juga pada arus pemasok
  fault.hold_time:
    value: 10 s
    assumed: yes
    about:
      en: An interruption counts once it has lasted this long with the stimulus on
      id: Pemutusan dihitung setelah bertahan selama ini dengan rangsangan tetap diberikan
  fault.reaction_time:
    value: otherwise(pack.reaction_time, 1 s)
    assumed: yes
    about:
      en: The longest time beyond a declared limit and its tolerance (the maker's, or else 1 s)
      id: Waktu terlama di luar batas dan toleransinya (menurut pembuat, atau 1 s)
  fault.recovery_current:
    value: min(C/10, pack.charge_current)
    assumed: yes
    about:
      en: After a fault the pack is cooled, reset and brought back into its window at
      id: Setelah gangguan, pak didinginkan, direset, dan dikembalikan ke rentang normalnya pada
  observation_time:
    value: 1 h
    assumed: yes
    about: { en: The observation is never shortened from, id: Pengamatan tidak pernah dipersingkat dari }
  overcharge.ceiling:
    value: 120 %
    assumed: yes
    about:
      en: The charger's ceiling as a share of the pack's maximum voltage, for a motorcycle as for a car
      id: Batas atas pengisi terhadap tegangan maksimum pak, untuk sepeda motor seperti untuk mobil
  overdischarge.lowest_voltage: 25 %
  short.sample_interval:
    value: 0.1 ms
    assumed: yes
    about:
      en: A short circuit is sampled at this interval, for a motorcycle as for a car
      id: Hubung singkat dicuplik pada selang ini, untuk sepeda motor seperti untuk mobil
  short.shut_off_time:
    value: otherwise(pack.short_circuit_time, 100 ms)
    assumed: yes
    about:
      en: The longest time to break a short circuit (the maker's, or else 100 ms)
      id: Waktu terlama untuk memutus hubung singkat (menurut pembuat, atau 100 ms)
  short.accept_passive_devices:
    value: no
    assumed: yes
    about: { en: A fuse or breaker may do the BMS's job, id: Sekring atau pemutus boleh menggantikan tugas BMS }
  over_temperature.excess:
    value: 10 K
    assumed: yes
    about: { en: The air is heated this far above the declared limit, id: Udara dipanaskan sekian di atas batas pak }
  over_temperature.rate:
    value: 1 K/min
    assumed: yes
    about: { en: The rate of steady heating, id: Laju pemanasan tetap }
  over_temperature.current:
    value: C/20
    assumed: yes
    about: { en: The discharge that makes the trip visible, id: Arus pengosongan agar pemutusan terlihat }
  thermal.cycles: 5
  thermal.cold: -40 °C
  thermal.change_time:
    value: 30 min
    assumed: yes
    about:
      en: The dwell counts from when the chamber is in tolerance, which may take at most
      id: Waktu tahan dihitung sejak ruang uji dalam toleransi, yang dicapai paling lama dalam
  dewing.cycles: 5
  dewing.table:
    provisional: yes
    about:
      en: the dewing cycle is TestBench's own table, since the draft's figure was not at hand
      id: siklus pengembunan memakai tabel TestBench sendiri, karena gambar dalam rancangan tidak tersedia
    value:
      - [0 min, 25 °C, 55 %]
      - [30 min, 25 °C, 98 %]
      - [60 min, 25 °C, 98 %]
      - [210 min, 80 °C, 98 %]
      - [240 min, 80 °C, 98 %]
      - [270 min, 52 °C, 76 %]
      - [300 min, 25 °C, 55 %]
  dewing.start_temperature: { value: 25 °C, choice: yes, about: { en: The table starts at, id: Tabel dimulai pada } }
  dewing.start_humidity: { value: 55 %, choice: yes, about: { en: The table starts at, id: Tabel dimulai pada } }
  tolerance.humidity:
    value: 5 %
    assumed: yes
    about: { en: The chamber holds its humidity within, id: Ruang uji menjaga kelembapannya dalam }
  tolerance.shaker:
    value: 10 %
    assumed: yes
    about: { en: The shaker holds its level within, id: Penggetar menjaga tingkatnya dalam }
  inspection.hazards:
    value: yes
    assumed: yes
    about:
      en: An inspection also looks for leakage, rupture, fire and explosion
      id: Pemeriksaan juga mencari kebocoran, pecah, kebakaran, dan ledakan
  inspection.class_a_voltage: 60 V
  balancing.times: [24 h, 168 h, 720 h]
  balancing.soc:
    value: 80 %
    assumed: yes
    about:
      en: The state of charge in storage, by the bench's own count from a full pack
      id: Tingkat muatan selama penyimpanan, menurut hitungan bangku uji dari pak penuh
  balancing.warm: 40 °C
  balancing.spread:
    value: 3 %
    assumed: yes
    about:
      en: The cells differ by less than any declared limit, and than this share of their mean voltage
      id: Selisih sel lebih kecil dari batas yang dinyatakan, dan dari bagian tegangan rata-ratanya ini
