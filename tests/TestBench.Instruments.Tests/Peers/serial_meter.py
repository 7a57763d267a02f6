"""A multimeter on a pseudo-terminal that can be unplugged.

Prints the port, a link at the path given. Then takes the lines "unplug" and "plug", and repeats each.
"""
import os
import select
import sys
import tty

LINK = sys.argv[1]
ANSWERS = {b"*IDN?": b"Keysight Technologies,34461A,1,1", b"SYST:ERR?": b'+0,"No error"', b"READ?": b"+7.25E+01"}


def plug():
    master, port = os.openpty()
    tty.setraw(port)
    os.symlink(os.ttyname(port), LINK)
    return master, port


ends, heard = plug(), b""
print(LINK)
while True:
    if sys.stdin in select.select([sys.stdin, *ends[:1]], [], [])[0]:
        order = sys.stdin.readline().strip()
        if order == "plug":
            ends, heard = plug(), b""
        elif order == "unplug":
            os.unlink(LINK)
            for end in ends:
                os.close(end)
            ends = ()
        else:
            break
        print(order)
        continue

    *lines, heard = (heard + os.read(ends[0], 512)).split(b"\n")
    for line in lines:
        header, _, value = line.partition(b" ")
        if value:
            ANSWERS[header + b"?"] = value
        else:
            os.write(ends[0], ANSWERS[header] + b"\r\n")
