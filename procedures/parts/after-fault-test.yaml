# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Standard cycle and observation, id: Siklus standar dan pengamatan }
parameters:
  observation: { value: standard.observation_time, about: How long the pack is observed }
steps:
  - use: parts/cycle
  - { title: { en: Observe, id: Amati }, rest: observation }
