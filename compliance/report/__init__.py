"""Judgements to findings, a verdict and what may be released."""
