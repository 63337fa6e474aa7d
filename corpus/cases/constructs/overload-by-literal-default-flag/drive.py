from lib import Reply

reply = Reply("banana")
print(reply.content(), reply.content(decode=False), reply.content(decode=True))
print(reply.find("a"), reply.find("a", True), reply.find("n", many=False))
