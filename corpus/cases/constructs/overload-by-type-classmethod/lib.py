import datetime


class Calendar:
    @classmethod
    def convert(cls, value):
        if not isinstance(value, str):
            result = value.isoformat()
        else:
            result = datetime.date.fromisoformat(value)
        return result
