from lib import Router

router = Router()
for _ in range(5):
    print(router.handle("GET"), router.handle("POST"), router.register("kim"))
    print(router.reason(200), router.reason(404))
try:
    router.register("admin")
except ValueError as error:
    print(error)
