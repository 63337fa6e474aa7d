from lib import account, plural, reason

for _ in range(8):
    print(plural("sheep"), plural("mouse"), account("ann"), reason(200), reason(404))
