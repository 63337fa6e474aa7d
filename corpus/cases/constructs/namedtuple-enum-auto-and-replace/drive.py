from lib import Desk

desk = Desk()
desk.open("printer")
desk.open("fire!")
print([(ticket.urgency.name, ticket.owner) for ticket in desk.assign("kim")])
