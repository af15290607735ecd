"""The Flask app's entry: `python server.py`, or `server:app` for any WSGI server."""

import sys

from netsimplex.cli import main
from netsimplex.server.app import create_app

if __name__ == "__main__":
    sys.exit(main(["serve", *sys.argv[1:]]))
else:
    app = create_app()
