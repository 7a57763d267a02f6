"""Stands at the far end of a pseudo-terminal, whose path it prints.

Each line of input is a command: 'print TEXT' writes a line of text, 'slcan' lets python-can send some frames and
print the first that it receives. The end of input unplugs the port.
"""
import os
import select
import sys
import threading
import tty


def open_terminal():
    master, slave = os.openpty()
    tty.setraw(slave)
    return master, os.ttyname(slave)


def join(one, other):
    while True:
        for ready in select.select([one, other], [], [])[0]:
            os.write(other if ready == one else one, os.read(ready, 4096))


def speak_slcan(bench):
    import can

    master, path = open_terminal()
    threading.Thread(target=join, args=(bench, master), daemon=True).start()
    with can.Bus(interface="slcan", channel=path, bitrate=500000, sleep_after_open=0) as bus:
        # As a BMS does, it sends again and again: on a busy machine the bench may be reopening its port just then.
        first = None
        while first is None:
            bus.send(can.Message(arbitration_id=0x356, is_extended_id=False, data=[0x6E, 0x0B]))
            bus.send(can.Message(arbitration_id=0x356, is_extended_id=False, is_remote_frame=True, dlc=2))
            bus.send(can.Message(arbitration_id=0x18FF50E5, data=range(8)))
            bus.send(can.Message(arbitration_id=0x12))
            first = bus.recv(timeout=2)
        for message in (first, next(iter(bus))):
            print(f"{message.arbitration_id:X} {message.is_extended_id} {message.data.hex()}")


port, name = open_terminal()
print(name)
for line in sys.stdin:
    command, _, text = line.strip().partition(" ")
    if command == "print":
        os.write(port, text.encode() + b"\r\n")
    else:
        speak_slcan(port)
