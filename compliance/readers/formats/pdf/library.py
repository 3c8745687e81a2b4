"""PDFium's C functions, called with plain addresses.

A page has thousands of objects, and pypdfium2's classes would make a Python object of each.
"""

import ctypes
from typing import Any

from pypdfium2 import raw


class _Functions:
    """PDFium's functions, taking and giving integers where they have pointers."""

    def __getattr__(self, name: str) -> Any:
        function = getattr(raw, f"FPDF{name}")
        kinds = (function.restype, *function.argtypes)
        plain = [ctypes.c_void_p if hasattr(kind, "contents") else kind for kind in kinds]
        setattr(self, name, ctypes.cast(function, ctypes.CFUNCTYPE(*plain)))
        return getattr(self, name)


PDFIUM = _Functions()
# PDFium writes its answers into these. Only one thread uses it at a time.
FLOATS, DOUBLES, INTS = (ctypes.c_float * 6)(), (ctypes.c_double * 2)(), (ctypes.c_uint * 4)()
TO_FLOATS = [ctypes.addressof(FLOATS) + 4 * n for n in range(4)]
TO_DOUBLES = [ctypes.addressof(DOUBLES) + 8 * n for n in range(2)]
TO_INTS = [ctypes.addressof(INTS) + 4 * n for n in range(4)]
