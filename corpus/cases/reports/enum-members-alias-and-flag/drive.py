from lib import Phase, grant

print(Phase.named("live"), Phase.named("x"), grant("READ WRITE"), grant("READ"))
