# yaml-language-server: $schema=../../schemas/dialect.json
# Written from published drivers. Not yet run on hardware. Unconfirmed: the TCP port and the identity.
# It has no watchdog, so as a charger it needs a contactor and a heartbeat. The rig's 'unit' is the channel.
title: Rigol DP800 supply
identity: DP8
port: 5555
decimals: 3

remote:
  - send: SYST:REMOTE
  - :INST:NSEL {unit}
local:
  - send: SYST:LOCAL

# Each command names its channel, since a key on the front panel selects another.
output:
  switch_on: :OUTP CH{unit},ON
  switch_off: :OUTP CH{unit},OFF
  clear_trip: :OUTP:OVP:CLEAR CH{unit}
  state: :OUTP? CH{unit}
  voltage: :MEAS:VOLT? CH{unit}
  current: :MEAS:CURR? CH{unit}
  trips:
    over-voltage: :OUTP:OVP:QUES? CH{unit}

charger:
  prepare:
    - :OUTP:OVP:VAL {trip_voltage}
    - :OUTP:OVP ON
  levels:
    - :SOUR:VOLT {voltage}
    - :SOUR:CURR {current}
