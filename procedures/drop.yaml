# yaml-language-server: $schema=../schemas/procedure.json
title: { en: Drop, id: Jatuh }
clause: "5.3.5"
needs:
  - require: has(bms.age)
    problem: this test asks that the BMS works afterwards, and the pack file declares no telemetry
    mend: add a 'bms' section to the pack file
steps:
  - { use: parts/charge-above, with: { least: standard.drop.soc } }
  - title: { en: Six drops, id: Enam kali jatuh }
    # Unplugged, the pack shows the bench nothing.
    waive: [bms-reports, bms-voltage, bms-cell-voltages, bms-temperature, bms-plausible-temperatures, references-read]
    steps:
      - title: { en: Unplug the pack, id: Lepas kabel pak }
        ask:
          text: { en: Take every lead off the pack., id: Lepaskan semua kabel dari pak. }
          task: unplug_pack
      - title: { en: A different face down each time, id: Sisi bawah berbeda setiap kali }
        for_each:
          face:
            - { en: bottom, id: bawah }
            - { en: top, id: atas }
            - { en: front, id: depan }
            - { en: back, id: belakang }
            - { en: left side, id: kiri }
            - { en: right side, id: kanan }
        steps:
          - title: { en: 'Drop on the {face}', id: 'Jatuhkan pada sisi {face}' }
            ask:
              text:
                en: Drop the pack from {standard.drop.height} onto flat concrete, with its {face} down.
                id: Jatuhkan pak dari ketinggian {standard.drop.height} ke beton datar, dengan sisi {face} di bawah.
              task: drop_pack
      - title: { en: Plug the pack in, id: Pasang kabel pak }
        ask:
          text:
            en: If the pack is safe to handle, connect every lead again. If it leaks, smokes or is hot, abort the run.
            id: Bila pak aman dipegang, pasang kembali semua kabel. Bila bocor, berasap, atau panas, batalkan sesi uji.
          task: plug_in_pack
      - { title: { en: Let the BMS start, id: Tunggu BMS siap }, rest: standard.bms.start_time }
  - use: parts/cycles-after
  - use: parts/inspect
