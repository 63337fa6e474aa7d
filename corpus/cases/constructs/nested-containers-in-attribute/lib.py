from collections import Counter, defaultdict


class League:
    def __init__(self):
        self.results = defaultdict(dict)

    def record(self, season, team, goals):
        self.results[season + 0].setdefault(team.title(), []).append(abs(goals))

    def tables(self):
        return [
            (season, {team: sum(goals) / len(goals) for team, goals in teams.items()})
            for season, teams in sorted(self.results.items())
        ]

    def appearances(self):
        return Counter(team for teams in self.results.values() for team in teams)
