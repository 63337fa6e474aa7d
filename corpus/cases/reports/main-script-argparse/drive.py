import os.path
import subprocess
import sys

script = os.path.join(os.path.dirname(os.path.abspath(__file__)), "lib.py")
subprocess.run([sys.executable, script, "two words"], check=True)
