from lib import Job, toggle

toggle()
print(Job("a b").id, Job("c " * 20).retries)
