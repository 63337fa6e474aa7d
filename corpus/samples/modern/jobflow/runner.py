"""Runs each layer of the graph concurrently."""

import asyncio
import contextlib

from .graph import Graph
from .jobs import Result, State


class Runner:
    def __init__(self, jobs):
        self._jobs = {job.name: job for job in jobs}
        self._listeners = []
        self.results = {}

    @contextlib.contextmanager
    def watched_by(self, listener):
        self._listeners.append(listener)
        try:
            yield self
        finally:
            self._listeners.remove(listener)

    async def run(self):
        graph = Graph()
        for job in self._jobs.values():
            graph.add(job.name, job.needs)
        for layer in graph.layers():
            for result in await asyncio.gather(*map(self._attempt, sorted(layer))):
                self.results[result.job] = result
                for listener in self._listeners:
                    listener.finished(result)
        return all(result.ok for result in self.results.values())

    def first_failure(self):
        for result in self.results.values():
            if result.state is State.FAILED:
                return result
        return None

    async def _attempt(self, name):
        job = self._jobs[name]
        if not all(self.results[need].ok for need in job.needs):
            return Result(name, State.SKIPPED)
        try:
            await asyncio.wait_for(job.action(), job.timeout)
        except Exception as error:
            return Result(name, State.FAILED, error)
        return Result(name, State.DONE)
