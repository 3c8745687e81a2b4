"""Judges each measure's rows against its rules' limits, with a pandera schema for each rule."""
