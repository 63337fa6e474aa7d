# Named tuples seen only inside lists, with a field that starts as None.
from typing import assert_type
from lib import Desk, Ticket, Urgency

ticket = Desk().assign("a")[0]
assert_type(ticket, Ticket)
assert_type(ticket.subject, str)
assert_type(ticket.urgency, Urgency)
assert_type(ticket.owner, str | None)
level: int = Urgency.of("a")
Ticket("a", "high", None)  # E
print(Urgency.MEDIUM)  # E
