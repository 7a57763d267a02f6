# yaml-language-server: $schema=../../schemas/dialect.json
# Written from Siglent's programming guide and published drivers. Not yet run on hardware.
# Unconfirmed: the TCP port, the identity and the sign of the current.
# It has no watchdog, so its rig needs a contactor and a heartbeat.
title: Siglent SDL1000X load
identity: SDL10
port: 5025
decimals: 3

output:
  switch_on: :INP ON
  switch_off: :INP OFF
  state: :INP?
  voltage: MEAS:VOLT?
  current: MEAS:CURR?
  sink_is_positive: yes

load:
  prepare:
    - :FUNC CURR
    - :CURR:IRANG 30          # The upper range.
    - :VOLT:LATC OFF
    - :VOLT:LEV:ON {cutoff_voltage}
  levels:
    - :CURR:LEV:IMM {current}
