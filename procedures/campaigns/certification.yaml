# yaml-language-server: $schema=../../schemas/campaign.json
title: { en: Certification, id: Sertifikasi }
whole_standard: yes
