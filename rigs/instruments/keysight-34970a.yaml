# yaml-language-server: $schema=../../schemas/dialect.json
# Written from Keysight's manuals and published drivers. Not yet run on hardware.
# Unconfirmed: the TCP port, the check for an open thermocouple, and that the DAQ970A is alike.
title: Keysight 34970A, 34972A or DAQ970A data logger
identity: [34970A, 34972A, DAQ970A]
port: 5025
timeout: 5 s
errors: SYST:ERR?

meter:
  max_voltage: 300 V          # A 400 V pack needs a divider, named by 'ratio' in the rig.
  voltage:
    - send: CONF:VOLT:DC (@{channel})
  thermocouple:
    - send: CONF:TEMP TC,{type},(@{channel})
    # Unchecked, a broken thermocouple reads like the room.
    - set: TEMP:TRAN:TC:CHEC ON,(@{channel})
      query: TEMP:TRAN:TC:CHEC? (@{channel})
      expect: "ON"
  scan:
    - ROUT:SCAN (@{channels})
  read: READ?
