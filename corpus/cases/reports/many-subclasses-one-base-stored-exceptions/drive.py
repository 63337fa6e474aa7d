from lib import Journal, from_status

journal = Journal()
print([journal.record(from_status(status)) for status in range(7)])
