# yaml-language-server: $schema=../../schemas/dialect.json
# Written from published drivers. Not yet run on hardware. Unconfirmed: the TCP port and the top range.
title: Keysight 34461A multimeter
identity: [34460A, 34461A, 34465A, 34470A]
port: 5025
errors: SYST:ERR?

meter:
  max_voltage: 1000 V
  voltage:
    - FUNC "VOLT"
    - VOLT:DC:RANG:AUTO ON
    - VOLT:DC:NPLC 1          # One mains cycle rejects hum, and is quick enough for a 100 ms scan.
  read: READ?
