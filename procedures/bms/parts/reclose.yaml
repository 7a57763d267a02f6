# yaml-language-server: $schema=../../../schemas/procedure.json
title: { en: Let the pack close again, id: Tunggu pak menutup kembali }
steps:
  - use: parts/reset
  - wait: otherwise(bms.closed, yes)
    timeout: 30 min
    expect: 1 s
