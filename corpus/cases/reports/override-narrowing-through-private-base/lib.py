import html.parser


class Store:
    def put(self, key, ttl=None):
        return len(str(key)) + (ttl or 0)


class _Counting(Store):
    pass


class Audited(_Counting):
    def put(self, key, ttl=None):
        print(key)
        return super().put(key, ttl)


class Links(html.parser.HTMLParser):
    count = 0

    def handle_starttag(self, tag, attrs):
        self.count += sum(name == "href" for name, _ in attrs)
