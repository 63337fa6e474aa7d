import asyncio


class Oven:
    async def bake(self, minutes):
        await asyncio.sleep(0)
        return minutes / 60

    def start(self, minutes):
        return asyncio.create_task(self.bake(minutes))

    async def longest(self, jobs):
        hours = 0.0
        for job in jobs:
            hours = max(hours, await job)
        return hours
