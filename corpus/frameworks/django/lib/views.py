from django import forms
from django.http import JsonResponse
from django.views import View
from django.views.decorators.http import require_GET

from .models import Book


class Search(forms.Form):
    title = forms.CharField()


@require_GET
def titles(request):
    return JsonResponse({"titles": [book.title for book in find(request.GET["title"])]})


def find(title):
    return list(Book.objects.filter(title=title))


class Count(View):
    def get(self, request):
        return JsonResponse({"count": Book.objects.count()})
