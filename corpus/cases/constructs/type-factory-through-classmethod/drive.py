from lib import Archer, Army, Knight

army = Army()
print(len(army.recruit(Archer, 2)), army.recruit(Knight, 1)[0].health)
print(len(army.all_of(Archer)), len(army.all_of(Knight)))
