from lib import escalate, read

print(escalate(read("INFO up")), escalate(read("ERROR down")))
