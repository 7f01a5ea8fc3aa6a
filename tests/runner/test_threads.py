"""A Dask worker runs its units in threads, and so may a user's program."""

import json
import random
import subprocess
import sys

import iwcat
from oracles import scrambled

# In a process of its own, since a race in C code crashes it. Its threads take turns as often as they can.
SYMMETRIZE_IN_THREADS = """
import json, sys
from concurrent.futures import ThreadPoolExecutor
import iwcat

matrices = json.load(sys.stdin)
iwcat.symmetrize([[1]])
sys.setswitchinterval(1e-6)
with ThreadPoolExecutor(4) as pool:
    print(json.dumps(list(pool.map(lambda matrix: iwcat.symmetrize(matrix, every=True), matrices))))
"""


def test_threads_give_the_answers_of_one_thread():
    rng = random.Random(1)
    matrices = [scrambled(found["representative"], rng) for found in iwcat.classify(7, 25) for _ in range(3)]
    command = [sys.executable, "-c", SYMMETRIZE_IN_THREADS]
    threaded = subprocess.run(command, input=json.dumps(matrices), capture_output=True, text=True)
    assert threaded.returncode == 0, threaded.stderr
    assert json.loads(threaded.stdout) == [iwcat.symmetrize(matrix, every=True) for matrix in matrices]
