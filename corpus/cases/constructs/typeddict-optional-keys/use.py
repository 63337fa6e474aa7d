# Records as the items of a parameter, and a record that is built step by step.
from typing import assert_type
from lib import Survey

survey = Survey()
survey.load([{"name": "a", "score": 1}, {"name": "b", "score": 1, "weight": 2.5}])
summary = survey.summary(True)
assert_type(summary["count"], int)
assert_type(summary["mean"], float)
assert_type(summary.get("scores"), list[float] | None)
survey.load([{"name": "a"}])  # E
survey.load([{"name": 1, "score": 1}])  # E
print(summary["median"])  # E
