from lib import Request, shares

print(Request("a.example").headers({"accept": "text/html"}))
print(Request("b.example").headers({"accept": "image/png"}))
print(shares({"total": 8, "used": 2}), shares({"total": 4, "used": 3}))
