# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Room temperature, id: Suhu ruang }
steps:
  - title: { en: Bring the air to room temperature, id: Bawa udara ke suhu ruang }
    chamber: room
    until:
      at_room: abs(ambient - standard.room.temperature) <= 90 % * standard.room.tolerance
      gave_up: elapsed >= 2 h
    timeout: 3 h
    expect: 5 min
    conditions:
      - id: room-temperature
        title: { en: The air's distance from room temperature, id: Selisih udara terhadap suhu ruang }
        failure:
          en: The air did not come to room temperature, {standard.room.temperature} ± {standard.room.tolerance}.
          id: Udara tidak mencapai suhu ruang, {standard.room.temperature} ± {standard.room.tolerance}.
        require: abs(ambient - standard.room.temperature) <= standard.room.tolerance
  - stop:
      when: abs(ambient - standard.room.temperature) > standard.room.tolerance
      reason: { en: The test cannot go on in that air., id: Pengujian tidak dapat dilanjutkan pada udara itu. }
