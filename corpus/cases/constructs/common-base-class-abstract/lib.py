import abc


class Effect(abc.ABC):
    @abc.abstractmethod
    def apply(self, level): ...


class Boost(Effect):
    def apply(self, level):
        return level * 2.0


class Limiter(Effect):
    def apply(self, level):
        return min(level, 1.5)


class Gate(Limiter):
    def apply(self, level):
        return level if level > 0.5 else 0.0


class Pedalboard:
    def __init__(self, first):
        self.effects = [first]

    def plug(self, effect):
        self.effects.append(effect)

    def play(self, level):
        for effect in self.effects:
            level = effect.apply(level)
        return level
