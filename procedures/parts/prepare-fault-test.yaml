# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Prepare, id: Persiapan }
steps:
  - { use: parts/charge-above, with: { least: standard.fault.start_soc } }
