from unittest import mock
from lib import Clock, Timer, latest


class Frozen(Clock):
    def now(self):
        return 0.5


fake = mock.create_autospec(Clock, instance=True)
fake.now.return_value = 2.5
print(Timer(fake).elapsed(), Timer(Frozen()).elapsed(), latest([fake, Frozen()]))
with mock.patch.object(Clock, "now", return_value=3.5):
    print(latest([Clock()]))
