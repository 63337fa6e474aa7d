from lib import Washer

print(Washer().minutes("wool"), Washer("slow").minutes("cotton"), Washer().rinse(1))
