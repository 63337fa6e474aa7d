import django
from django.conf import settings
from django.db import connection
from django.test import RequestFactory

settings.configure(
    INSTALLED_APPS=["lib"],
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}},
)
django.setup()

from lib import views
from lib.models import Book, Genre

with connection.schema_editor() as editor:
    editor.create_model(Genre)
    editor.create_model(Book)

genre = Genre(name="a")
genre.save()
book = Book(title="Tides", genre=genre)
book.save()
print(genre.name.upper(), book.caption(), book.genre.name, book.genre_id + 1, genre.books.count())
print(views.titles(RequestFactory().get("/", {"title": "Tides"})).status_code)
print(views.Count.as_view()(RequestFactory().get("/")).status_code, views.Search({}).is_valid())
try:
    Genre.objects.get(name="b")
except Genre.DoesNotExist:
    print(Genre._meta.db_table, Genre.name.field.max_length)
