# yaml-language-server: $schema=../../../schemas/fault.json
description: The surroundings never get below 43 °C.
bench:
  room_temperature: 43 °C
  chamber_coldest: 43 °C
