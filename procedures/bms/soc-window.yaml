# yaml-language-server: $schema=../../schemas/procedure.json
# The BMS must end a charge and a discharge at its declared states of charge, with the right charge between them.
title: { en: State-of-charge window, id: Jendela tingkat muatan }
needs:
  - require: has(pack.soc_high) and has(pack.soc_low) and has(bms.soc)
    problem: the pack file declares no state-of-charge window, or maps no state of charge
    mend: add soc_high and soc_low under 'declared', and soc under 'bms'
parameters:
  tolerance:
    value: otherwise(pack.soc_tolerance, 1 %)
    assumed: yes
    about: { en: Each end of the window is kept within, id: Setiap ujung jendela dijaga dalam }
let:
  has_opened: pack_interrupted for standard.fault.hold_time
  is_for_soc: otherwise(ever(alarm.state_of_charge), yes)
  longest: 2 * pack.capacity / min(standard.cycle.current, pack.charge_current) + 6 h
waive: [bms-voltage, bms-cell-voltages, bms-current, bms-temperature] # sensor-accuracy judges these
steps:
  - use: parts/equilibrate
  - title: { en: Discharge to the middle of the window, id: Kosongkan hingga tengah jendela }
    discharge: { current: standard.cycle.current, floor: pack.empty_voltage - 5 % }
    until:
      reached: bms.soc <= (pack.soc_high + pack.soc_low) / 2
      empty: voltage <= pack.empty_voltage
      opened: pack_open for standard.fault.hold_time
    timeout: longest
    expect: 10 min
  - use: parts/reset
  - id: up
    title: { en: Charge until the pack opens, id: Isi hingga pak membuka }
    charge: { current: pack.charge_current, end_current: pack.end_current }
    until:
      opened: has_opened
      beyond: flowing and bms.soc > pack.soc_high + tolerance for standard.fault.reaction_time + pack.bms.period
    timeout: longest
    expect: 30 % * pack.capacity / pack.charge_current
    measure:
      high_soc: { value: last(bms.soc), title: { en: State of charge at the top, id: Tingkat muatan di ujung atas } }
    criteria:
      - id: ends-charge
        title: { en: The distance from the top of the window, id: Selisih terhadap ujung atas jendela }
        failure:
          en: 'The BMS did not end the charge at {pack.soc_high}.'
          id: 'BMS tidak menghentikan pengisian pada {pack.soc_high}.'
        require: abs(high_soc - pack.soc_high) <= tolerance
    conditions:
      - id: protection-exercised
        title: { en: The window ended the current, id: Jendela yang menghentikan arus }
        failure: { en: The current ended for another cause., id: Arus berhenti karena sebab lain. }
        require: ended == beyond or (ended == opened and is_for_soc)
  - use: parts/rest
  - use: parts/reset
  - id: down
    title: { en: Discharge until the pack opens, id: Kosongkan hingga pak membuka }
    discharge: { current: standard.cycle.current, floor: pack.empty_voltage - 5 % }
    until:
      opened: has_opened
      beyond: flowing and bms.soc < pack.soc_low - tolerance for standard.fault.reaction_time + pack.bms.period
      empty: voltage <= pack.empty_voltage
    timeout: longest
    expect: 50 % * pack.capacity / standard.cycle.current
    measure:
      low_soc: { value: last(bms.soc), title: { en: State of charge at the bottom, id: Tingkat muatan di ujung bawah } }
      window:
        value: charge / pack.capacity
        title: { en: Share of the capacity given, id: Bagian kapasitas yang diberikan }
    criteria:
      - id: ends-discharge
        title: { en: The distance from the bottom of the window, id: Selisih terhadap ujung bawah jendela }
        failure:
          en: 'The BMS did not end the discharge at {pack.soc_low}.'
          id: 'BMS tidak menghentikan pengosongan pada {pack.soc_low}.'
        require: abs(low_soc - pack.soc_low) <= tolerance
      # Both ends are the BMS's own word. This is the bench's.
      - id: window-width
        title: { en: The error in the charge between the two ends, id: Galat muatan di antara kedua ujung }
        failure:
          en: The charge that the bench counted between the two ends is not the declared share of the capacity.
          id: >-
            Muatan yang dihitung bangku uji di antara kedua ujung tidak sesuai dengan bagian kapasitas yang
            dinyatakan.
        when: up.ended == opened and ended == opened
        require: abs(window - (pack.soc_high - pack.soc_low)) <= 2 * tolerance
    conditions:
      - id: protection-exercised
        title: { en: The window ended the current, id: Jendela yang menghentikan arus }
        failure: { en: The current ended for another cause., id: Arus berhenti karena sebab lain. }
        require: ended == beyond or (ended == opened and is_for_soc)
  - use: parts/reset
