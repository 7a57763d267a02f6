# yaml-language-server: $schema=../../schemas/dialect.json
# Written from Keysight's user's guide and published drivers. Not yet run on hardware. Unconfirmed: the TCP port.
# It has no watchdog, so its rig needs a contactor and a heartbeat. A trip is cleared on its front panel.
title: Keysight N8700 or N5700 supply
identity: [N87, N57]
port: 5025
errors: SYST:ERR?

remote:
  - SYST:COMM:RLST REM
local:
  - send: SYST:COMM:RLST LOC

output:
  switch_on: OUTP ON
  switch_off: OUTP OFF
  state: OUTP?
  voltage: MEAS:VOLT?
  current: MEAS:CURR?

charger:
  trip_margin: 5.5 %          # It refuses a trip that is less than 5 % above the voltage,
  highest_trip: 110 %
  prepare:
    - VOLT:LIM:LOW 0
    - VOLT 0                  # and so the earlier voltage must be out of the way first.
    - VOLT:PROT:LEV {trip_voltage}
  levels:
    - VOLT {voltage}
    - CURR {current}
