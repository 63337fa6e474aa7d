from django.http import HttpResponse


def search(request):
    return HttpResponse(request.GET.get("q", ""))


def paths(requests):
    return [request.path for request in requests]


def server(request):
    return request.environ["SERVER_NAME"]


def has(cache, key):
    return cache.has_key(key)


class Middleware:
    def __init__(self, get_response):
        self.get_response = get_response

    def __call__(self, request):
        return self.get_response(request)
