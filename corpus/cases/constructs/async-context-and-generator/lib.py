import asyncio


class Tuner:
    def __init__(self, band):
        self.band = band.upper()

    async def __aenter__(self):
        await asyncio.sleep(0)
        return self

    async def __aexit__(self, kind, error, traceback):
        await asyncio.sleep(0)

    async def sweep(self, steps):
        step = 0
        while step < steps:
            await asyncio.sleep(0)
            yield 88.0 + step / 2
            step += 1

    async def names(self, steps, identify):
        return [(await identify(frequency)).title() async for frequency in self.sweep(steps)]
