# yaml-language-server: $schema=../../../schemas/fault.json
description: The contactor closes again 2 s after any trip, and stays closed.
contactor:
  recloses_after: 2 s
