import re


class Schema:
    def require(self, line):
        for field in line.split(","):
            if not field:
                raise ValueError("empty field")

    def version(self, text):
        while text.startswith("v"):
            text = text[1:]
            if re.fullmatch(r"\d+", text):
                return int(text)
        raise ValueError(text)
