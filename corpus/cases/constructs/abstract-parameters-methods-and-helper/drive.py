from lib import Greenhouse

house = Greenhouse()
print(house.plant(["kale", "leek"]), house.plant(["pea"]))
print(house.warming([18.5, 19.0, 22.5]), house.warming([20.5]))
print(house.litres("Kale", {"kale": 2, "pea": 1}), house.litres("fig", {"kale": 2}))
log = {"pea": 1}
house.water("Kale", log)
print(log)
