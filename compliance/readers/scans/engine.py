"""The three models in rapidocr's wheel, which find text, tell which way up it is, and read it."""

import logging
import os
import threading
from collections import Counter
from functools import cache
from importlib import resources
from typing import Any, NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from compliance.readers.scans.spelling import Guesses

Pixels = NDArray[Any]
"""Rows of grey levels, or of 0 and 1 in a mask."""
_MODELS = {
    "Det": "PP-OCRv6_det_small.onnx",
    "Cls": "ch_ppocr_mobile_v2.0_cls_mobile.onnx",
    "Rec": "PP-OCRv6_rec_small.onnx",
}
_LINE_HEIGHT = 48
_LEAST_CHANCE = 0.001
_MOST_GUESSES = 24
_LOADING = threading.Lock()


class Box(NamedTuple):
    """A rectangle in pixels. `right` and `bottom` lie just outside it."""

    left: int
    top: int
    right: int
    bottom: int

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    def grown(self, x: float, y: float) -> "Box":
        x, y = round(x), round(y)
        return Box(max(self.left - x, 0), max(self.top - y, 0), self.right + x, self.bottom + y)

    def flipped(self) -> "Box":
        """The box with x and y exchanged."""
        return Box(self.top, self.left, self.bottom, self.right)

    def overlaps(self, other: "Box") -> bool:
        is_beside = other.right <= self.left or self.right <= other.left
        return not is_beside and self.is_level_with(other)

    def is_level_with(self, other: "Box") -> bool:
        return self.top < other.bottom and other.top < self.bottom

    @classmethod
    def around(cls, boxes: list["Box"]) -> "Box":
        left, top, right, bottom = zip(*boxes, strict=True)
        return cls(min(left), min(top), max(right), max(bottom))

    def of(self, pixels: Pixels) -> Pixels:
        return pixels[self.top : self.bottom, self.left : self.right]


class Engine:
    """The loaded models, which threads may share."""

    def __init__(self) -> None:
        # Unless this is set before it is imported, onnxruntime reports its use to its maker.
        os.environ["ORT_DISABLE_TELEMETRY"] = "1"
        import onnxruntime
        from rapidocr.ch_ppocr_cls import TextClassifier
        from rapidocr.ch_ppocr_det import TextDetector
        from rapidocr.utils.parse_parameters import ParseParams

        onnxruntime.disable_telemetry_events()
        logging.getLogger("RapidOCR").setLevel(logging.ERROR)
        wheel = resources.files("rapidocr")
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1  # Each core gets pages or words of its own.
        options.log_severity_level = 4
        sessions = {
            task: onnxruntime.InferenceSession(
                (wheel / "models" / name).read_bytes(), options, ["CPUExecutionProvider"]
            )
            for task, name in _MODELS.items()
        }
        # rapidocr downloads a model that it cannot find, but looks for none if it has a session.
        settings = ParseParams.load(str(wheel / "config.yaml"))
        settings.Det.limit_type, settings.Det.limit_side_len = "max", 1 << 16
        settings.Det.max_candidates = 10_000
        self._detector = TextDetector(_Settings(settings.Det, session=sessions["Det"]))
        self._classifier = TextClassifier(_Settings(settings.Cls, session=sessions["Cls"]))
        self._reader = sessions["Rec"]
        characters = self._reader.get_modelmeta().custom_metadata_map["character"].splitlines()
        self._characters = ["", *characters, " "]

    def find_text(self, grey: Pixels, scale: float) -> list[Box]:
        """A loose box around each line of text. The search is made at `scale` times the size."""
        size = [max(round(side * scale / 32), 1) * 32 for side in grey.shape]
        small = cv2.resize(grey, size[::-1], interpolation=cv2.INTER_AREA)
        found = self._detector(cv2.cvtColor(small, cv2.COLOR_GRAY2BGR)).boxes
        back = np.divide(grey.shape, size)[::-1]
        corners = [] if found is None else (found * back).round().astype(int)
        return [Box(*each.min(0).tolist(), *each.max(0).tolist()) for each in corners]

    def is_upside_down(self, lines: list[Pixels]) -> bool:
        votes = self._classifier([cv2.cvtColor(line, cv2.COLOR_GRAY2BGR) for line in lines]).cls_res
        sureness = [score - 0.5 if label == "180" else 0.5 - score for label, score in votes or ()]
        return sum(sureness) > 0

    def read(self, line: Pixels, stretch: float = 1) -> Guesses:
        """Guesses at a line's text. `stretch` widens the line, which gives a second opinion.

        rapidocr's own reader keeps only the likeliest text, and takes twice as long for a cell.
        """
        width = round(line.shape[1] * _LINE_HEIGHT / line.shape[0] * stretch)
        line = cv2.resize(line, (min(max(width, 16), 3200), _LINE_HEIGHT))
        levels = np.repeat(line[None, None].astype(np.float32) / 127.5 - 1, 3, axis=1)
        return self._likeliest(self._reader.run(None, {"x": levels})[0][0])

    def _likeliest(self, steps: Pixels) -> Guesses:
        """The model gives each narrow step along the line a chance for each character or none.

        A character that lasts several steps counts once. This is CTC's beam search.
        """
        paths = {("", 0): 1.0}
        for step in steps:
            likely = [
                (int(code), float(step[code])) for code in np.flatnonzero(step > _LEAST_CHANCE)
            ]
            longer: Counter[tuple[str, int]] = Counter()
            for (text, last), chance in paths.items():
                for code, share in likely or [(0, _LEAST_CHANCE)]:
                    added = "" if code == last else self._characters[code]
                    longer[text + added, code] += chance * share  # type: ignore[assignment]
            paths = dict(longer.most_common(_MOST_GUESSES))
        guesses: Guesses = {}
        for (text, _), chance in paths.items():
            guesses[text.strip()] = guesses.get(text.strip(), 0) + chance
        return guesses


class _Settings(dict[str, Any]):
    """rapidocr reads its settings both by key and as attributes. Its own class holds no session."""

    __getattr__ = dict.__getitem__


@cache
def _loaded() -> Engine:
    return Engine()


def engine() -> Engine:
    with _LOADING:
        return _loaded()
