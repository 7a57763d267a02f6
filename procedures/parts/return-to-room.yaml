# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Room temperature, id: Suhu ruang }
let:
  distance: abs(ambient - standard.room.temperature)
steps:
  - id: air
    title: { en: Bring the air to room temperature, id: Bawa udara ke suhu ruang }
    chamber: room
    until:
      reached: distance <= 90 % * standard.room.tolerance
      steady_in_range: distance <= standard.room.tolerance for 10 min
    timeout: 3 h
    expect: 5 min
    conditions:
      # If the air never comes, nothing that the BMS did while it was awaited counts against the pack.
      - id: room-reached
        title: { en: The air comes to room temperature, id: Udara mencapai suhu ruang }
        failure:
          en: The air did not come to room temperature, {standard.room.temperature} ± {standard.room.tolerance}.
          id: Udara tidak mencapai suhu ruang, {standard.room.temperature} ± {standard.room.tolerance}.
        throughout: not distance > standard.room.tolerance
        tolerate: 2 h
        ends_as: gave_up
  - stop:
      when: air.ended == gave_up
      reason: { en: The test cannot go on in that air., id: Pengujian tidak dapat dilanjutkan pada udara itu. }
