"""Hands out the page's files. It never solves: the page does that itself."""
