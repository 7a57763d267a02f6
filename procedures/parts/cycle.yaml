# yaml-language-server: $schema=../../schemas/procedure.json
title: { en: Standard cycle, id: Siklus standar }
steps:
  - { id: down, use: parts/discharge }
  - use: parts/rest
  - { id: up, use: parts/charge-fully }
  - use: parts/rest
