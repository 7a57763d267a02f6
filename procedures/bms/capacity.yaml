# yaml-language-server: $schema=../../schemas/procedure.json
# Full discharges at the supplier's current and at further loads, each followed by a full charge.
title: { en: Capacity and efficiency, id: Kapasitas dan efisiensi }
parameters:
  loads: { value: [75 %, 50 %, 25 %], choice: yes, about: "The further loads, as shares of the supplier's current" }
  least:
    value: otherwise(pack.min_soh, 80 %)
    assumed: yes
    about:
      en: The pack gives at least this share of its rated capacity
      id: Pak memberikan paling sedikit bagian ini dari kapasitas pengenalnya
let:
  rated: pack.capacity * (otherwise(pack.soc_high, 100 %) - otherwise(pack.soc_low, 0 %))
waive: [bms-voltage, bms-cell-voltages, bms-current, bms-temperature] # sensor-accuracy judges these
steps:
  - use: parts/equilibrate
  - use: parts/fill
  - use: parts/capacity-at
    measure:
      capacity: { value: given, title: { en: Capacity, id: Kapasitas } }
      capacity_energy: { value: given_energy, title: { en: Energy, id: Energi } }
      run_time: { value: lasted, title: { en: Run time, id: Waktu pakai } }
      soh: { value: given / rated, title: { en: State of health, id: Tingkat kesehatan } }
      charge_efficiency: { value: given / back.up.run.charge, title: { en: Charge efficiency, id: Efisiensi muatan } }
      energy_efficiency:
        value: given_energy / back.up.run.energy
        title: { en: Energy efficiency, id: Efisiensi energi }
    criteria:
      - id: state-of-health
        title: { en: The share of the rated capacity, id: Bagian dari kapasitas pengenal }
        failure:
          en: 'The pack gave less than {least} of {rated}.'
          id: 'Pak memberikan kurang dari {least} dari {rated}.'
        require: soh >= least
  - title: { en: Further loads, id: Beban lain }
    for_each: { share: loads }
    steps:
      - let: { level: share * standard.cycle.current }
        use: parts/capacity-at
        with: { level: level }
        measure:
          load_capacity: { value: given, title: { en: 'Capacity at {level}', id: 'Kapasitas pada {level}' } }
          load_energy: { value: given_energy, title: { en: 'Energy at {level}', id: 'Energi pada {level}' } }
          load_run_time: { value: lasted, title: { en: 'Run time at {level}', id: 'Waktu pakai pada {level}' } }
