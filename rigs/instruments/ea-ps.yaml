# yaml-language-server: $schema=../../schemas/dialect.json
# Written from EA's "Programming ModBus & SCPI" guide and a published driver. Not yet run on hardware.
title: EA PS 9000 or 10000 supply
identity: Elektro-Automatik
port: 5025
baud: 115200
pause: 10 ms
join: ";"
errors: SYST:ERR?

remote:
  - { set: SYST:LOCK ON, query: "SYST:LOCK:OWN?", expect: REMOTE }
setup:
  - POW:STAG:AFT:REM OFF      # The watchdog only ends remote control; without this, DC would stay on.
  - SYST:ALAR:ACT:OTEM OFF    # DC stays off after an over-temperature alarm,
  - SYST:CONF:OUTP:REST OFF   # and after a power cut.
local:
  - send: SYST:LOCK OFF

watchdog:
  arm:
    - SYST:COMM:MON:TIM {timeout}
    - SYST:COMM:MON:ACT ON
  disarm:
    - SYST:COMM:MON:ACT OFF

output:
  switch_on: OUTP ON
  switch_off: OUTP OFF
  state: OUTP?
  voltage: { query: "MEAS:ARR?", field: 1 }
  current: { query: "MEAS:ARR?", field: 2 }
  trips:
    over-voltage: { query: "STAT:QUES:COND?", bits: 0 }
    over-current: { query: "STAT:QUES:COND?", bits: 1 }
    over-power: { query: "STAT:QUES:COND?", bits: 2 }
    over-temperature: { query: "STAT:QUES:COND?", bits: 3 }
    power failure: { query: "STAT:QUES:COND?", bits: 13 }
    watchdog: { query: "STAT:OPER:COND?", bits: 7 }

charger:
  highest_trip: 110 %
  levels:
    - VOLT:PROT {trip_voltage}
    - VOLT {voltage}
    - CURR {current}
    - POW {power}             # All three are ceilings, and a unit that was left at 0 W gives nothing.
