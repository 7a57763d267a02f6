# yaml-language-server: $schema=../../../schemas/fault.json
description: The chamber gets no colder than -25 °C.
bench:
  chamber_coldest: -25 °C
