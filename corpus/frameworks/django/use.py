# A field reads as its value on an instance, and a constructor takes the fields.
from datetime import datetime
from typing import assert_type

from lib import views
from lib.models import Book, Genre

book = Book(title="Tides", genre=Genre(name="a"), pages=None, pk=3)
assert_type(str(book.genre), str)
assert_type(book.genre.name, str)
assert_type(book.created, datetime)
assert_type(book.pages, int | None)
assert_type(book.id, int)
assert_type(views.find("Tides"), list[Book])
book.title = 3  # E
Genre(name=3)  # E
Genre(nome="a")  # E
Genre.name.upper()  # E
