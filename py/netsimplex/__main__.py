"""`python -m netsimplex` is the `netsimplex` command."""

from netsimplex.cli import main

raise SystemExit(main())
