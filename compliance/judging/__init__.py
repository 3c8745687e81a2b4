"""Measures to judgements: each limit as a pandera schema."""
