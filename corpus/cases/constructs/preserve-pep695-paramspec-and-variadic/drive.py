from lib import Job, doubled, height, tagged

job = Job(doubled)
print(job.run("ab"), job.overdue(3), tagged("row", (1, 2)), height([1, [2]]))
