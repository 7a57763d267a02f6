# yaml-language-server: $schema=../../schemas/dialect.json
# Written from TDK-Lambda's manuals and a published driver. Not yet run on hardware. Unconfirmed: the usual baud.
# It has no watchdog, so its rig needs a contactor and a heartbeat.
title: TDK-Lambda Genesys supply, in its serial language
identity: { query: "IDN?", contains: LAMBDA }
terminator: cr
pause: 5 ms
decimals: 3
acknowledge: OK               # Every command is answered, with this or with an error code.
unit: 6
select: ADR {unit}

remote:
  - RMT REM
setup:
  - AST OFF                   # The output stays off after a power cut.
local:
  - send: RMT LOC

output:
  switch_on: OUT ON
  switch_off: OUT OFF
  state: OUT?
  voltage: MV?
  current: MC?

charger:
  trip_margin: 5.5 %          # It refuses a voltage above 95 % of the trip,
  highest_trip: 110 %
  prepare:
    - UVL 0
    - PV 0                    # and so the earlier voltage must be out of the way first.
    - OVP {trip_voltage}
  levels:
    - PV {voltage}
    - PC {current}
