import logging
from html.parser import HTMLParser


class Cache:
    def find(self, key):
        return None

    def size(self, scale):
        return 0


class WarmCache(Cache):
    def find(self, key):
        return str(key).encode()

    def size(self, scale):
        return scale * 1.5


class Links(HTMLParser):
    def handle_starttag(self, tag, attrs):
        print(tag, len(attrs))


class Quiet(logging.Filter):
    def filter(self, record):
        return record.levelno > logging.INFO
