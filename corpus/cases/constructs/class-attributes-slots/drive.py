from lib import Station, close

first = Station("dock")
second = first.extend("mill")
second.add_exit("High Street", 40)
close(second, " flooding ")
print(first.is_terminus, second.is_terminus, second.exits, second.closed_for, Station.fare(3))
