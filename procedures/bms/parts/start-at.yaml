# yaml-language-server: $schema=../../../schemas/procedure.json
title: { en: 'Prepare at {level} of charge', id: 'Persiapan pada muatan {level}' }
parameters:
  level: { value: 70 %, about: The state of charge }
steps:
  - use: parts/equilibrate
  - use: parts/fill
  - { use: parts/lower-to, with: { level: level } }
