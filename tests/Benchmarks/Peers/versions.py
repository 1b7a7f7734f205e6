"""Prints the versions of the peers, and fails where one is missing."""

import igraph
import networkx
import scipy
from scipy.optimize import milp  # noqa: F401 (older versions lack it)

print(f"NetworkX {networkx.__version__}, igraph {igraph.__version__}, HiGHS of SciPy {scipy.__version__}")
