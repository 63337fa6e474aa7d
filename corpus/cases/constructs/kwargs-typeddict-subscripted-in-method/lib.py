import textwrap


class Pager:
    def render(self, text, **style):
        width = style["width"]
        prefix = style.pop("prefix", "")
        lines = textwrap.wrap(text, width)
        if "limit" in style:
            lines = lines[: style["limit"]]
        return [prefix + line for line in lines]
