# yaml-language-server: $schema=../../../schemas/fault.json
description: Messages keep coming, but their values stop changing once the pack passes 40 °C.
telemetry:
  upsets:
    - { effect: frozen, hotter_than: 40 °C, permanent: true }
