class Survey:
    def __init__(self):
        self._scores = []

    def load(self, rows):
        for row in rows:
            self._scores.append(row["score"] * row.get("weight", 1.0))
            print(row["name"].title())

    def summary(self, detailed):
        result = dict(count=len(self._scores), title="survey")
        result["mean"] = sum(self._scores) / len(self._scores)
        if detailed:
            result["scores"] = sorted(self._scores)
        return result
