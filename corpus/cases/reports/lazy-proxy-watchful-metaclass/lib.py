_woken = []


class _Watched(type):
    def __eq__(cls, other):
        _woken.append("class ==")
        return cls is other

    def __hash__(cls):
        _woken.append("class hash")
        return 1


def lazy(load):
    class Rows(list, metaclass=_Watched):
        @property
        def __class__(self):
            _woken.append("class")
            return list

        def __iter__(self):
            _woken.append("iter")
            return iter(load())

        def __len__(self):
            _woken.append("len")
            return len(load())

    return Rows()


def label(name, rows):
    return name.title() if rows is not None else ""


def wakings():
    return len(_woken)
