from lib import Odometer, halvings, pages

meter = Odometer()
print(meter.move(3, 4), meter.move(0.5, 1.5), halvings(8), halvings(2.5), pages(7, 2))
