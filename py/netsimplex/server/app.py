"""The Flask app."""

import mimetypes
from pathlib import Path

from flask import Flask, Response, send_from_directory

from netsimplex.errors import InputError

BUILT_PAGE = Path(__file__).with_name("page")

# Windows takes these from its registry, where they are often wrong, and browsers insist on them.
for _extension, _type in {
    ".js": "text/javascript",
    ".mjs": "text/javascript",
    ".css": "text/css",
    ".wasm": "application/wasm",
    ".woff2": "font/woff2",
}.items():
    mimetypes.add_type(_type, _extension)


def create_app(page: Path = BUILT_PAGE) -> Flask:
    if not (page / "index.html").is_file():
        raise InputError("the page has not been built; run `npm start` in the checkout")
    app = Flask(__name__, static_folder=None)

    @app.get("/")
    @app.get("/<path:name>")
    def page_file(name: str = "index.html") -> Response:
        return send_from_directory(page, name)

    return app
