import attr

import lib

print(lib.Point(1, 2).x + 1, lib.Point(1) < lib.Point(2))
marker = lib.Marker(1, label="home", weight="2", tags=["red"])
print(marker.heavier(), attr.asdict(marker), attr.fields(lib.Marker)[0].name)
