# yaml-language-server: $schema=../../../schemas/fault.json
description: The BMS reports its contactor open, but current keeps flowing.
contactor:
  welded: true
