import multiprocessing
from concurrent.futures import ProcessPoolExecutor
from lib import Hasher, collatz

if __name__ == "__main__":
    with ProcessPoolExecutor(1, mp_context=multiprocessing.get_context("spawn")) as pool:
        print(list(pool.map(Hasher().digest, [b"a", b"bc"])))
    with ProcessPoolExecutor(1) as pool:
        print(pool.submit(collatz, 6).result())
