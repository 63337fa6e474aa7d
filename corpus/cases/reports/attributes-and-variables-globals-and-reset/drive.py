import lib

lib.start("Main").write("Info", "started")
print(sorted(lib.handlers), lib.WIDTH, lib.TITLE)
