# yaml-language-server: $schema=../../schemas/dialect.json
# Written from ITECH's manual and published drivers. Not yet run on hardware.
# Unconfirmed: the identity.
# It has no watchdog, so its rig needs a contactor and a heartbeat.
title: ITECH IT8800 or B&K Precision 8600 load
identity: [IT88, "B&K"]
errors: SYST:ERR?

remote:
  - send: SYST:REM
local:
  - send: SYST:LOC

output:
  switch_on: INP ON
  switch_off: INP OFF
  state: INP?
  voltage: MEAS:VOLT?
  current: MEAS:CURR?
  sink_is_positive: yes

load:
  prepare:
    - FUNC CURR
    - VOLT:LATC OFF           # With the latch on, it would go on sinking below the voltage.
    - VOLT:ON {cutoff_voltage}
  levels:
    - CURR {current}
