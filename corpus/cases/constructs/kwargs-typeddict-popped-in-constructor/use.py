# A constructor takes its keywords with pop, in and a subscript, all by constant keys.
from lib import Chart

Chart("a", height=1)
Chart("a", height=1, colour="blue", opacity=0.1)
Chart("a", colour="blue")  # E
Chart("a", height="tall")  # E
Chart("a", height=1, colour=3)  # E
Chart("a", height=1, opacity="half")  # E
