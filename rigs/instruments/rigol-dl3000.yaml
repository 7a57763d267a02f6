# yaml-language-server: $schema=../../schemas/dialect.json
# Written from Rigol's programming guide and a published driver. Not yet run on hardware.
# Unconfirmed: the TCP port, the identity, :SYST:ERR?, and that :FUNC? gives CC.
# Switch "Von Latch" off on its front panel, if it has that setting.
# It has no watchdog, so its rig needs a contactor and a heartbeat.
title: Rigol DL3000 load
identity: DL30
port: 5555
pause: 50 ms
errors: :SYST:ERR?

output:
  switch_on: :INP ON
  switch_off: :INP OFF
  state: :INP?
  voltage: :MEAS:VOLT:DC?
  current: :MEAS:CURR:DC?
  sink_is_positive: yes

load:
  prepare:
    - { set: ":FUNC CURR", expect: CC }
    - send: :CURR:RANG MAX
    - :CURR:VON {cutoff_voltage}
  levels:
    - :CURR:LEV {current}
