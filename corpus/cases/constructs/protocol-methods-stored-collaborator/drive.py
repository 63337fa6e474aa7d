import io
from lib import Report, Tally

Report(Tally()).heading("a")
Report(io.StringIO()).heading("b")
