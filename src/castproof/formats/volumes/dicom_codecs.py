"""A pydicom plugin for the JPEG forms that scanners write, from the codecs that TIFF needs anyway."""

from contextlib import suppress
from typing import Any

from pydicom import uid
from pydicom.pixels import get_decoder

_DECODERS = {
    uid.JPEGExtended12Bit: "jpeg8_decode",
    uid.JPEGLossless: "jpeg8_decode",
    uid.JPEGLosslessSV1: "jpeg8_decode",
    uid.JPEGLSLossless: "jpegls_decode",
    uid.JPEGLSNearLossless: "jpegls_decode",
    uid.JPEG2000Lossless: "jpeg2k_decode",
    uid.JPEG2000: "jpeg2k_decode",
}


def plugin_for(syntax: uid.UID) -> str:
    """The name of the plugin that decodes this transfer syntax; empty for pydicom's own choice."""
    if syntax not in _DECODERS:
        return ""
    with suppress(ValueError):  # it is there already
        get_decoder(syntax).add_plugin("castproof", (__name__, "decode_frame"))
    return "castproof"


def is_available(syntax: uid.UID) -> bool:
    return syntax in _DECODERS


def decode_frame(frame: bytes, runner: Any) -> bytearray:
    import imagecodecs

    values = getattr(imagecodecs, _DECODERS[runner.transfer_syntax])(frame)
    if values.shape != (runner.rows, runner.columns):
        raise ValueError("a packed image has another size than its header says")
    values = values.astype(f"<{'i' if runner.pixel_representation else values.dtype.kind}{runner.bits_allocated // 8}")
    if runner.pixel_representation:  # the sign is in the highest stored bit, whatever precision the codec states
        unused_bits = runner.bits_allocated - runner.bits_stored
        values = values << unused_bits >> unused_bits
    return bytearray(values.data)
