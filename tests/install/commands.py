import subprocess
import sys


def output(*command, **options):
    words = [str(word) for word in command]
    return subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def uv(*words):
    return output(sys.executable, "-m", "uv", "--quiet", *words)
