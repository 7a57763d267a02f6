"""A pymodbus 3.0 server for unit 7, on a loopback port ("tcp") or a pseudo-terminal ("rtu").

Prints its address. Then answers lines "get TABLE ADDRESS COUNT" and "set TABLE ADDRESS VALUE...",
where TABLE is the Modbus function that reads it.
"""
import asyncio
import logging
import os
import sys
import tty

from pymodbus import datastore
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer
from pymodbus.transaction import ModbusRtuFramer


def null_modem():
    """Two pseudo-terminals, each of which reads what the other writes."""
    (near, near_port), (far, far_port) = os.openpty(), os.openpty()
    for source, target, port in ((near, far, near_port), (far, near, far_port)):
        tty.setraw(port)
        asyncio.get_running_loop().add_reader(source, lambda s=source, t=target: os.write(t, os.read(s, 512)))
    return os.ttyname(near_port), os.ttyname(far_port)


async def main():
    def table(size):
        return datastore.ModbusSequentialDataBlock(0, [0] * size)

    unit = datastore.ModbusSlaveContext(co=table(16), di=table(16), hr=table(17000))
    context = datastore.ModbusServerContext({7: unit}, single=False)
    if sys.argv[1] == "tcp":
        server = ModbusTcpServer(context, address=("127.0.0.1", 0))
        serving = asyncio.create_task(server.serve_forever())
        await asyncio.wait([server.serving, serving], return_when=asyncio.FIRST_COMPLETED)
        print("127.0.0.1:%d" % server.server.sockets[0].getsockname()[1])
    else:
        ours, theirs = null_modem()
        server = ModbusSerialServer(context, framer=ModbusRtuFramer, port=ours, baudrate=9600)
        await server.start()
        print(theirs)

    while line := await asyncio.to_thread(sys.stdin.readline):
        verb, *numbers = line.split()
        function, address, *rest = map(int, numbers)
        if verb == "set":
            unit.setValues(function, address, rest)
        print(*map(int, unit.getValues(function, address, len(rest) if verb == "set" else rest[0])))


logging.disable()
asyncio.run(main())
