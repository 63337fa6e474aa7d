from lib import Hostname, LoadAverage

host, load = Hostname(), LoadAverage()
print(host.get(), host.get(), host.with_label("host"))
print(load.with_label("load"), load.get())
