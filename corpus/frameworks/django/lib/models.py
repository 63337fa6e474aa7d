from django.db import models


class Stamped(models.Model):
    created = models.DateTimeField(auto_now_add=True)

    class Meta:
        abstract = True


class Genre(models.Model):
    name = models.CharField(max_length=9)

    def __str__(self):
        return self.name


class Book(Stamped):
    title = models.CharField(max_length=40)
    pages = models.IntegerField(null=True)
    genre = models.ForeignKey(Genre, on_delete=models.CASCADE, related_name="books")

    def caption(self):
        return f"{self.title} ({self.genre})"

    def is_long(self):
        return self.pages
