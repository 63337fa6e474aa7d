import lib

loop = lib.Loop(1, 2)
loop += 3
print(loop.padded().laps(), loop.if_loaded() is loop, list(loop), loop.if_loaded())
