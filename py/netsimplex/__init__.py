"""Exact minimum-cost flow by the network simplex method.

The names listed here are the public interface. The modules behind them may change.
"""

from netsimplex.errors import InputError
from netsimplex.formats import read
from netsimplex.network import Network
from netsimplex.result import Result
from netsimplex.solver import solve

__version__ = "0.1.0"
__all__ = ["InputError", "Network", "Result", "__version__", "read", "solve"]
