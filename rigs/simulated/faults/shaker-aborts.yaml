# yaml-language-server: $schema=../../../schemas/fault.json
description: The shaker aborts a third of the way into its programme, and will not restart.
bench:
  shaker_aborts_at: 33.33 %
