import click


@click.command()
@click.option("--n", default=1)
def main(n):
    print(n)


@click.group()
def tools():
    pass


@tools.command()
@click.argument("name")
def greet(name):
    click.echo(name)


def names():
    return sorted(tools.commands)
