# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: The shaker's record, id: Catatan penggetar }
steps:
  - title: { en: Confirm the shaker's record, id: Konfirmasi catatan penggetar }
    ask:
      text: { en: Look at the record of the shaker's controller., id: Lihat catatan pengendali penggetar. }
      questions:
        held:
          text:
            en: Did it hold the profile within its tolerance throughout?
            id: Apakah profil terjaga dalam toleransinya sepanjang waktu?
          rehearsal: yes
    conditions:
      - id: shaker-profile
        title: { en: The shaker held its profile, id: Penggetar menjaga profilnya }
        failure:
          en: The operator reports that the shaker did not hold its profile.
          id: Operator melaporkan bahwa penggetar tidak menjaga profilnya.
        require: held
