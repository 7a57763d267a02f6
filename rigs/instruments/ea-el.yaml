# yaml-language-server: $schema=../../schemas/dialect.json
# Written from EA's "Programming ModBus & SCPI" guide and a published driver. Not yet run on hardware.
title: EA EL or ELR 9000 or 10000 load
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
  - SYST:CONF:INP:REST OFF    # and after a power cut.
local:
  - send: SYST:LOCK OFF

watchdog:
  arm:
    - SYST:COMM:MON:TIM {timeout}
    - SYST:COMM:MON:ACT ON
  disarm:
    - SYST:COMM:MON:ACT OFF

output:
  switch_on: INP ON
  switch_off: INP OFF
  state: INP?
  voltage: { query: "MEAS:ARR?", field: 1 }
  current: { query: "MEAS:ARR?", field: 2 }
  sink_is_positive: yes
  trips:
    over-voltage: { query: "STAT:QUES:COND?", bits: 0 }
    over-current: { query: "STAT:QUES:COND?", bits: 1 }
    over-power: { query: "STAT:QUES:COND?", bits: 2 }
    over-temperature: { query: "STAT:QUES:COND?", bits: 3 }
    under-voltage: { query: "STAT:QUES:COND?", bits: 5 }
    power failure: { query: "STAT:QUES:COND?", bits: 13 }
    watchdog: { query: "STAT:OPER:COND?", bits: 7 }

load:
  holds_power: yes
  levels:
    - SYST:CONF:UVD {trip_voltage}
    - SYST:CONF:UVD:ACT ALARM
    - VOLT {voltage}
    - CURR {current}
    - POW {power}
