"""Hands out the page's files and saved examples. It never solves: the page does that itself."""
