from collections.abc import Callable

type Tree[Leaf] = Leaf | list[Tree[Leaf]]


class Job[**Params, Result]:
    def __init__(self, work: Callable[Params, Result]):
        self._work = work
        self.runs = 0

    def run(self, *args: Params.args, **kwargs: Params.kwargs) -> Result:
        self.runs += 1
        return self._work(*args, **kwargs)

    def overdue(self, limit):
        return self.runs > limit


def tagged[*Fields](tag, row: tuple[*Fields]) -> tuple[str, *Fields]:
    return (tag.upper(), *row)


def doubled[Text: (str, bytes)](text: Text) -> Text:
    return text + text


def height(tree: Tree[int]):
    return 1 + max(map(height, tree)) if isinstance(tree, list) else 0
