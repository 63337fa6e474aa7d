from datetime import date
from lib import Calendar

print(Calendar.convert("2020-01-02"), Calendar.convert(date(2021, 3, 4)))
