# yaml-language-server: $schema=../../schemas/dialect.json
# Written from a published driver and its log of a real IT6054C. Not yet run on hardware by us.
# Unconfirmed: the TCP port, and that a current limit of 0 is taken. No source shows the watchdog tripping: try it.
title: ITECH IT6000C bidirectional supply
identity: IT60                # The IT6500 series is not known to speak this dialect.
port: 30000
baud: 115200
pause: 20 ms

remote:
  - send: SYST:REM
local:
  - send: SYST:LOC

watchdog:
  arm:
    - OUTP:PROT:WDOG:DEL {timeout}
    - OUTP:PROT:WDOG:STAT ON
  disarm:
    - OUTP:PROT:WDOG:STAT OFF

output:
  switch_on: OUTP ON
  switch_off: OUTP OFF
  clear_trip: OUTP:PROT:CLE
  state: OUTP?
  voltage: MEAS:VOLT?
  current: MEAS:CURR?

# Changing the priority overwrites the limits, so it is chosen first. Both directions use voltage priority.
charger:
  prepare:
    - FUNC:MODE FIXED
    - FUNC VOLT
    - VOLT:UND:PROT:STAT OFF
    - VOLT:PROT {trip_voltage}
    - VOLT:PROT:STAT ON
  levels:
    - VOLT {voltage}
    - CURR:LIM:NEG 0
    - CURR:LIM {current}
    - POW:LIM {power}

load:
  prepare:
    - FUNC:MODE FIXED
    - FUNC VOLT
    - VOLT:PROT {max_voltage}
    - VOLT:UND:PROT {trip_voltage}
    - VOLT:UND:PROT:STAT ON
  levels:
    - VOLT {voltage}
    - CURR:LIM 0
    - CURR:LIM:NEG -{current}
    - POW:LIM:NEG -{power}
