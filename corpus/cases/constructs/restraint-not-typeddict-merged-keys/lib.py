class Request:
    def __init__(self, host):
        self.host = host.lower()

    def headers(self, extra):
        headers = {"host": self.host, "accept": "*/*"}
        for name, value in extra.items():
            headers[name.lower()] = value.strip()
        return headers


def shares(sizes):
    return {name.title(): size / sizes["total"] for name, size in sizes.items()}
