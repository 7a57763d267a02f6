# yaml-language-server: $schema=../../../schemas/fault.json
description: One cell self-discharges, by 2 % a day, and nothing balances it.
cells:
  odd:
    - { cell: 2, leak: C/1200 }
balancing:
  enabled: false
