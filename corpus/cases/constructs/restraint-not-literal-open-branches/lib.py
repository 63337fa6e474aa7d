class Router:
    def handle(self, method):
        if method in ("GET", "HEAD"):
            return 200
        elif method == "POST":
            return 201
        return 405

    def register(self, name):
        if name == "admin" or name == "root":
            raise ValueError("reserved name")
        return "/users/" + name

    def reason(self, status):
        match status:
            case 200:
                return "ok"
            case 404:
                return "missing"
            case _:
                return "status %d" % status
