# yaml-language-server: $schema=../../../schemas/fault.json
description: Each instrument answers one query after its time-out.
bench:
  late_replies: 1
