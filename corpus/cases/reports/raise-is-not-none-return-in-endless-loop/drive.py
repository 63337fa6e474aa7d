from lib import Cursor

cursor = Cursor("a bc")
print(cursor.peek(), cursor.seek("b"), cursor.peek())
try:
    cursor.seek("z")
except EOFError:
    print("end")
