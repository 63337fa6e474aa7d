from lib import League

league = League()
print(league.tables(), league.appearances())
league.record(2020, "rovers", 2)
league.record(2020, "rovers", 1)
league.record(2021, "city", 0)
print(league.tables(), league.appearances())
