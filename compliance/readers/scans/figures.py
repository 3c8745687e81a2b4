"""Checking a figure's text against the places of its digits, which the model does not report."""

import re
from itertools import pairwise

import cv2
import numpy as np

from compliance.readers.scans.cleaning import block, marks_in
from compliance.readers.scans.engine import Box, Pixels

_HEIGHT = 64
_POINT_PITCH = 1.33, 1.42
"""Digits follow each other at about 1.2 times their width, and at 1.5 or more across a point.
Between these two figures, the model's reading stands."""


class Glyphs:
    """The characters of one line as boxes, from the left, without points and dashes."""

    def __init__(self, line: Pixels, paleness: float) -> None:
        """Ink is what is darker than `paleness`, from 0 for the darkest print to 1 for paper."""
        scale = _HEIGHT / line.shape[0]
        self._grey = cv2.resize(line, None, fx=scale, fy=scale, interpolation=cv2.INTER_CUBIC)
        darkest = float(np.percentile(self._grey, 1))
        self._ink = (self._grey < darkest + paleness * (255 - darkest)).astype(np.uint8)
        boxes: list[Box] = []
        for mark in sorted(marks_in(self._ink)[0]):
            if max(mark.width, mark.height) < _HEIGHT / 6:
                continue
            if boxes and boxes[-1].right - mark.left > 0.4 * min(mark.width, boxes[-1].width):
                boxes[-1] = Box.around([boxes[-1], mark])  # A thin stroke has broken.
            else:
                boxes.append(mark)
        highest = max((box.height for box in boxes), default=0)
        self._boxes = [box for box in boxes if box.height > 0.4 * highest]
        tall = [box for box in boxes if box.height > 0.8 * highest]
        self._baseline = float(np.median([box.bottom for box in tall])) if tall else _HEIGHT
        self._height = float(np.median([box.height for box in tall])) if tall else _HEIGHT

    def raised_from(self) -> int | None:
        """Where the characters at the end of the line leave the baseline, as the ² of 10² does."""
        start = None
        for box in reversed(self._boxes):
            if self._baseline - box.bottom < 0.3 * self._height:
                return None if start is None else box.right
            start = box.left
        return None

    def levelled(self, start: int) -> Pixels:
        """The line with its raised end enlarged and set on the baseline, where it is read best."""
        end = Box.around([box for box in self._boxes if box.right > start])
        scale = self._height / end.height
        piece = self._grey[:, start + 1 : end.right + 4]
        move = np.array([[scale, 0, 2], [0, scale, self._baseline - scale * end.bottom]])
        size = round(piece.shape[1] * scale) + _HEIGHT // 4, _HEIGHT
        piece = cv2.warpAffine(piece, move, size, flags=cv2.INTER_CUBIC, borderValue=(255,))
        return np.hstack([self._grey[:, : start + 1], piece])

    def spaced_as(self, text: str) -> str | None:
        """`text` with a point wherever its digits leave room for one, and nowhere else.

        It is None where the digits touch or are broken, so that they cannot be counted.
        """
        found = re.fullmatch(r"([<>≤≥]?)(\d[\d.]*)(L|%|×.*|)", text)
        if not found:
            return text
        sign, number, rest = found.groups()
        digits = number.replace(".", "")
        boxes = self._boxes[len(sign) : len(sign) + len(digits)]
        is_counted = len(self._boxes) == len(sign + digits + rest)
        if not is_counted or any(box.width > self._height for box in boxes):
            return None
        width = max(0.55 * self._height, *(box.width for box in boxes))
        width = 0.66 * self._height if set(digits) == {"1"} else width
        spaced = digits[0]
        for digit, (before, box) in zip(digits[1:], pairwise(boxes), strict=True):
            pitch = (box.left + box.right - before.left - before.right) / 2 / width
            has_point = number[len(spaced) :].startswith(".")
            leeway = 0.12 * ("1" in (spaced[-1], digit))  # A 1 stands off the middle of its room.
            least = _POINT_PITCH[0] - leeway if has_point else _POINT_PITCH[1] + leeway
            spaced += "." * (pitch > least) + digit
        return sign + spaced + rest

    def slant(self) -> float:
        """How far the ink leans to the right for its height: 0 for `1`, and over 0.25 for `/`."""
        moments = cv2.moments(Box.around(self._boxes).of(self._ink)) if self._boxes else None
        return -moments["mu11"] / moments["mu02"] if moments and moments["mu02"] else 0

    def is_struck(self) -> bool:
        """Whether one stroke runs through several digits, well clear of their tops and feet."""
        top = round(self._baseline - 0.75 * self._height)
        band = self._ink[max(top, 0) : round(self._baseline - 0.25 * self._height)]
        thick = cv2.dilate(band, block(1, 3))
        return bool(cv2.erode(thick, block(1.8 * self._height, 1), borderValue=(0,)).any())
