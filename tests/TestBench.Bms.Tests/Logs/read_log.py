"""Prints the frames that python-can finds in a log: seconds since the first, then the frame as candump spells it."""
import sys

import can

messages = list(can.LogReader(sys.argv[1]))
for message in messages:
    name = f"{message.arbitration_id:0{8 if message.is_extended_id else 3}X}"
    time = message.timestamp - messages[0].timestamp
    print(f"{time:.3f} {name}{'##0' if message.is_fd else '#'}{message.data.hex().upper()}")
