# yaml-language-server: $schema=../../schemas/procedure.json
# Warms the resting pack. The BMS must start its fan near the declared temperature, and the fan must really turn.
title: { en: Fan control, id: Kendali kipas }
needs:
  - require: has(pack.fan_on_temperature) and has(bms.fan)
    problem: the pack file declares no fan
    mend: add fan_on_temperature under 'declared', and fan under the BMS's 'extras'
parameters:
  tolerance:
    value: otherwise(pack.trip_temperature_tolerance, 2 K)
    assumed: yes
    about: { en: The fan starts this close to its temperature, id: Kipas menyala dalam selisih ini dari suhunya }
let:
  start: pack.fan_on_temperature
waive: [bms-voltage, bms-cell-voltages, bms-current, bms-temperature] # sensor-accuracy judges these
steps:
  - { use: parts/soak, with: { target: start - 10 K } }
  - { chamber: { temperature: start + 8 K }, for: 1 s }
  - id: warm
    title: { en: Warm until the fan starts, id: Hangatkan hingga kipas menyala }
    wait: bms.fan > 0 for 5 s
    until:
      too_hot: bms.fan == 0 and temperature > start + tolerance for standard.fault.reaction_time + pack.bms.period
    timeout: 12 h
    expect: 30 min
    waive: [chamber-temperature] # only the pack's own temperature matters
    criteria:
      - id: fan-starts
        title: { en: The distance from the fan's temperature, id: Selisih terhadap suhu kipas }
        failure: { en: 'The BMS did not start its fan at {start}.', id: 'BMS tidak menyalakan kipasnya pada {start}.' }
        require: abs(temperature - start) <= tolerance
    measure:
      fan_on_temperature:
        value: 'first(temperature, bms.fan > 0)'
        title: { en: The fan started at, id: Kipas menyala pada }
  - if: warm.ended == done
    title: { en: Check the fan, id: Periksa kipas }
    then:
      - ask:
          text: { en: Look at the pack's fan., id: Lihat kipas pak. }
          questions:
            fan_turns: { text: { en: 'Is it turning?', id: 'Apakah kipas berputar?' }, rehearsal: yes }
        criteria:
          - id: fan-turns
            title: { en: The fan turns, id: Kipas berputar }
            failure:
              en: The BMS reports its fan on but it does not turn.
              id: BMS melaporkan kipas menyala tetapi kipas diam.
            require: fan_turns
  - { chamber: { temperature: start - 10 K }, timeout: 2 h, expect: 5 min }
  - title: { en: Cool until the fan stops, id: Dinginkan hingga kipas berhenti }
    wait: bms.fan == 0 for 5 s
    until:
      cool: temperature <= start - 8 K
    timeout: 24 h
    expect: 10 min
    measure:
      fan_off_temperature:
        value: 'last(temperature, bms.fan > 0)'
        title: { en: The fan ran down to, id: Kipas menyala hingga }
    criteria:
      - id: fan-stops
        title: { en: The fan stops again, id: Kipas berhenti kembali }
        failure: { en: The fan still ran 8 K below its temperature., id: Kipas masih menyala 8 K di bawah suhunya. }
        require: bms.fan == 0
  - use: parts/return-to-room
