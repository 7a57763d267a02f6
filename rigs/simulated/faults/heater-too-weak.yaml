# yaml-language-server: $schema=../../../schemas/fault.json
description: The chamber stops 8 K short of the pack's temperature limit.
bench:
  chamber_hottest: -8 K
