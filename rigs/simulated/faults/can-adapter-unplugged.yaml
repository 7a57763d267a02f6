# yaml-language-server: $schema=../../../schemas/fault.json
description: The BMS's adapter reports itself gone halfway through the run, and stays gone.
bench:
  adapter_lost_at: 50 %
