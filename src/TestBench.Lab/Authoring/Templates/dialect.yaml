# yaml-language-server: $schema=../../schemas/dialect.json
# A SCPI supply, with the commands that most have. Check each against the programming manual, write 'driver: <name>'
# in a rig, and with no pack connected: testbench rig probe RIG
# For a load or a meter, start from one in 'testbench list dialects': testbench new dialect NAME --from ea-el
title: "<name>"
identity: Example Instruments   # The reply to *IDN? must contain this, or the run is refused.
port: 5025                      # Where the rig's address names none.
errors: SYST:ERR?               # An error in this queue stops the run.

remote:
  - send: SYST:REM              # 'send' is for a command that has nothing to read back.
local:
  - send: SYST:LOC

# Without a watchdog, the rig needs a contactor held by a heartbeat.
# watchdog:
#   arm:
#     - OUTP:PROT:WDOG:DEL {timeout}
#     - OUTP:PROT:WDOG ON
#   disarm:
#     - OUTP:PROT:WDOG OFF

output:
  switch_on: OUTP ON
  switch_off: OUTP OFF
  state: OUTP?
  voltage: MEAS:VOLT?
  current: MEAS:CURR?
  trips:
    over-voltage: { query: "STAT:QUES:COND?", bits: 0 }
    over-current: { query: "STAT:QUES:COND?", bits: 1 }

charger:
  levels:                       # Each is read back with 'HEADER?' before the output is switched on.
    - VOLT:PROT {trip_voltage}
    - VOLT {voltage}
    - CURR {current}
