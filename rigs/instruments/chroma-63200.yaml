# yaml-language-server: $schema=../../schemas/dialect.json
# Written from published drivers. Not yet run on hardware.
# Unconfirmed: the TCP port and the sign of the current. The mode is not read back.
# It has no watchdog, so its rig needs a contactor and a heartbeat.
title: Chroma 63200 or 63200A load
identity: "Chroma,632"
port: 2101

remote:
  - send: CONF:REM ON
local:
  - send: CONF:REM OFF

output:
  switch_on: LOAD ON
  switch_off: LOAD OFF
  state: LOAD?
  voltage: MEAS:VOLT?
  current: MEAS:CURR?
  sink_is_positive: yes

load:
  prepare:
    - send: MODE CCH
    - CONF:VOLT:OFF {cutoff_voltage}
  levels:
    - CURR:STAT:L1 {current}
