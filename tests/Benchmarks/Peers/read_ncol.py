"""Prints the seconds that igraph takes to read an NCOL file.

usage: read_ncol.py FILE
"""

import sys
import time

import igraph

started = time.perf_counter()
graph = igraph.Graph.Read_Ncol(sys.argv[1], weights=False, directed=False)
print(time.perf_counter() - started)
