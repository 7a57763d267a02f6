# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Inspection, id: Pemeriksaan }
let:
  top_voltage: otherwise(pack.max_voltage, pack.charge_voltage)
  measures_isolation: standard.inspection.measures_isolation and top_voltage > standard.inspection.class_a_voltage
  hazards: standard.inspection.hazards
steps:
  - id: found
    title: { en: Inspect the pack, id: Periksa pak }
    ask:
      text:
        en: Inspect the pack and each of its electrical connections.
        id: Periksa pak dan setiap sambungan listriknya.
      questions:
        damage: { text: { en: 'Is there physical damage?', id: 'Adakah kerusakan fisik?' }, rehearsal: no }
        connections_sound:
          text: { en: 'Is every electrical connection sound?', id: 'Apakah semua sambungan listrik baik?' }
          rehearsal: yes
        leakage: { text: { en: 'Has anything leaked?', id: 'Adakah kebocoran?' }, rehearsal: no, when: hazards }
        rupture:
          text: { en: 'Has the case ruptured?', id: 'Apakah selubungnya pecah?' }
          rehearsal: no
          when: hazards
        fire:
          text: { en: 'Is there any sign of fire or explosion?', id: 'Adakah tanda kebakaran atau ledakan?' }
          rehearsal: no
          when: hazards
        isolation_resistance:
          text:
            en: Isolation resistance from the terminals to the case
            id: Tahanan isolasi dari terminal ke selubung
          unit: Ω
          rehearsal: 50 MΩ
          when: measures_isolation
        note: { text: { en: Notes, id: Catatan }, kind: note, optional: yes }
        photo: { text: { en: A photo of the pack, id: Foto pak }, kind: photo, optional: yes }
    # A meter on the terminals, and a hand on the leads, disturb the readings.
    waive: [bms-*, references-read]
    criteria:
      - id: no-damage
        title: { en: No physical damage and sound connections, id: Tidak ada kerusakan fisik dan sambungan baik }
        failure:
          en: The operator found physical damage or a bad electrical connection.
          id: Operator menemukan kerusakan fisik atau sambungan listrik yang buruk.
        require: not damage and connections_sound
      - id: no-leakage
        title: { en: No leakage, id: Tidak ada kebocoran }
        failure: { en: The operator found leakage., id: Operator menemukan kebocoran. }
        when: hazards
        require: not leakage
      - id: no-rupture-or-fire
        title: { en: 'No rupture, fire or explosion', id: 'Tidak ada pecah, kebakaran, atau ledakan' }
        failure:
          en: The operator found a rupture, or signs of fire or explosion.
          id: Operator menemukan selubung pecah, atau tanda kebakaran atau ledakan.
        when: hazards
        require: not rupture and not fire
      - id: isolation
        title: { en: Isolation resistance, id: Tahanan isolasi }
        failure: { en: The isolation resistance is too low., id: Tahanan isolasi terlalu rendah. }
        when: measures_isolation
        require: isolation_resistance / top_voltage >= standard.inspection.isolation
  - stop:
      when: hazards and (found.leakage or found.rupture or found.fire)
      reason:
        en: The inspection did not show the pack to be safe.
        id: Pemeriksaan tidak menunjukkan bahwa pak aman.
      unsafe: yes
