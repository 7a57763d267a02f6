# yaml-language-server: $schema=../../schemas/dialect.json
# Written from Keysight's operating guide and a published driver. Not yet run on hardware.
# Unconfirmed: the TCP port, SYST:ERR?, CURR:LIM:NEG, and that a sinking current reads negative.
title: Keysight RP7900 bidirectional supply
identity: RP79
port: 5025
errors: SYST:ERR?

watchdog:                     # Traffic on any of its interfaces feeds it, so close its web page.
  arm:
    - OUTP:PROT:WDOG:DEL {timeout}
    - OUTP:PROT:WDOG ON
  disarm:
    - OUTP:PROT:WDOG OFF

output:
  switch_on: OUTP ON
  switch_off: OUTP OFF
  clear_trip: OUTP:PROT:CLE   # This restores the earlier output state; the bench sends it only once that is off.
  state: OUTP?                # It still says 1 after a trip, which only the register shows.
  voltage: MEAS:VOLT?
  current: MEAS:CURR?
  trips:
    over-voltage: { query: "STAT:QUES:COND?", bits: 0 }
    over-current: { query: "STAT:QUES:COND?", bits: 1 }
    power failure: { query: "STAT:QUES:COND?", bits: 2 }
    over-power: { query: "STAT:QUES:COND?", bits: [3, 5] }
    over-temperature: { query: "STAT:QUES:COND?", bits: 4 }
    reversed sense leads: { query: "STAT:QUES:COND?", bits: 6 }
    inhibit input: { query: "STAT:QUES:COND?", bits: 9 }
    watchdog: { query: "STAT:QUES:COND?", bits: 11 }
    excessive dynamics: { query: "STAT:QUES:COND?", bits: 12 }

charger:
  prepare:
    - FUNC VOLT
  levels:
    - VOLT:PROT {trip_voltage}
    - VOLT {voltage}
    - CURR:LIM:NEG 0
    - CURR:LIM {current}

load:
  prepare:
    - FUNC VOLT
  levels:
    - VOLT:PROT {max_voltage}
    - VOLT {cutoff_voltage}   # Only some models have a low-voltage trip, but none pulls the pack below this.
    - CURR:LIM 0
    - CURR:LIM:NEG -{current}
