# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: 'Axis {axis}', id: 'Sumbu {axis}' }
parameters:
  axis: { value: x, about: The axis }
  spectrum: { value: standard.vibration.x, about: Its spectrum }
  rms: { value: standard.vibration.rms_x, about: The RMS of that spectrum }
steps:
  - title: { en: Mount the pack, id: Pasang pak }
    ask:
      text:
        en: Mount the pack on the shaker as in the vehicle, for vibration along axis {axis}.
        id: Pasang pak pada penggetar seperti di kendaraan, untuk getaran searah sumbu {axis}.
    waive: [bms-*, references-read]
  - chamber: { temperature: standard.room.setpoint }
    timeout: 2 h
  - vibrate: { axis: '{axis}', spectrum: spectrum, rms: rms }
    for: standard.vibration.time
    alongside:
      - chamber: { table: standard.vibration.climate }
    conditions:
      - id: shaker-level
        title: { en: The shaker's error in level, id: Galat tingkat getaran }
        failure: { en: The shaker did not hold its level., id: Penggetar tidak menjaga tingkat getarannya. }
        throughout: abs(shaker_level - rms) <= standard.tolerance.shaker * rms
        while: known(shaker_level)
        tolerate: 2 * standard.bench.settling
        optional: yes
  - use: parts/return-to-room
