import lib

errors = [lib.error_for(status) for status in (404, 410, 409, 423)]
print(lib.worst(errors), lib.worst([lib.Outage(), lib.Gone()]))
