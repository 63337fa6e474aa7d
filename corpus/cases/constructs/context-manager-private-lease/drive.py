from lib import Ports

ports = Ports(8000)
with ports.lease() as port, ports.address("Box") as address:
    print(port, address)
