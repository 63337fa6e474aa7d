import itertools
import unittest

from jobflow import CycleError, Graph, Job, Runner, State, retry
from jobflow.retry import backoff


class GraphTest(unittest.TestCase):
    def test_layers(self):
        graph = Graph().add("test", ["build"]).add("lint")
        self.assertEqual(list(graph.layers()), [{"build", "lint"}, {"test"}])
        self.assertIn("build", graph)

    def test_cycle(self):
        graph = Graph().add(1, [2]).add(2, [1])
        self.assertEqual(len(graph), 2)
        with self.assertRaises(CycleError):
            list(graph.layers())


class RetryTest(unittest.TestCase):
    def test_second_attempt_succeeds(self):
        failures = [OSError()]

        @retry(3)
        def fetch(name):
            if failures:
                raise failures.pop()
            return name.upper()

        self.assertEqual(fetch("a"), "A")

    def test_backoff(self):
        self.assertEqual(list(itertools.islice(backoff(0.5, limit=1.5), 3)), [0.5, 1.0, 1.5])


class Log:
    def __init__(self):
        self.entries = []

    def finished(self, result):
        self.entries.append(result.as_json())


async def succeed():
    pass


async def fail():
    raise OSError("disk full")


class RunnerTest(unittest.IsolatedAsyncioTestCase):
    async def test_success(self):
        runner = Runner([Job("build", succeed, timeout=5.0), Job("test", succeed, needs=["build"])])
        self.assertTrue(await runner.run())
        self.assertIsNone(runner.first_failure())

    async def test_failure_skips_dependents(self):
        log = Log()
        jobs = [Job("build", fail), Job("test", succeed, needs=["build"])]
        with Runner(jobs).watched_by(log) as runner:
            self.assertFalse(await runner.run())
        self.assertEqual(runner.first_failure().job, "build")
        self.assertIs(runner.results["test"].state, State.SKIPPED)
        self.assertEqual(log.entries[0], {"job": "build", "ok": False, "error": "disk full"})
