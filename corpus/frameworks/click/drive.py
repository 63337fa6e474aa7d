from click.testing import CliRunner

import lib

lib.main(["--n", "2"], standalone_mode=False)
print(lib.main.name, lib.names(), CliRunner().invoke(lib.tools, ["greet", "ann"]).output)
