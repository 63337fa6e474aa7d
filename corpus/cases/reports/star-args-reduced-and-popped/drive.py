from lib import Env, common_step

print(common_step(4), common_step(*[8, 12, 20]))
print(Env.lines(), Env.lines(b"a", b"b", HOME="x", **{"LANG": "c"}))
