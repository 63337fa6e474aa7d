from lib import Survey

survey = Survey()
survey.load([{"name": "ann", "score": 4}, {"name": "bo", "score": 2, "weight": 0.5}])
print(survey.summary(True), survey.summary(False))
