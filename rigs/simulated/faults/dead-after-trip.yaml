# yaml-language-server: $schema=../../../schemas/fault.json
description: The contactor never closes again after a trip; the declared reset does not help.
contactor:
  stays_open: true
