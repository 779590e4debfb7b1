import base64
from pathlib import Path


def encode_text(text: str) -> str:
    return base64.b64encode(text.encode()).decode()


def decode_text(encoded: str) -> str:
    # Without validate=True, characters outside the alphabet are dropped without an error.
    return base64.b64decode(encoded, validate=True).decode()


def encode_url_safe(text: str) -> str:
    return base64.urlsafe_b64encode(text.encode()).decode().rstrip("=")


def decode_url_safe(encoded: str) -> str:
    # urlsafe_b64decode cannot validate, and both functions want the padding back.
    padded = encoded + "=" * (-len(encoded) % 4)
    return base64.b64decode(padded, altchars="-_", validate=True).decode()


def encode_file(source: str, target: str) -> None:
    with open(source, "rb") as reader, open(target, "wb") as writer:
        # A multiple of three, so that no chunk but the last is padded.
        while chunk := reader.read(3 * 65536):
            writer.write(base64.b64encode(chunk))


def decode_file(source: str, target: str) -> None:
    encoded = b"".join(Path(source).read_bytes().splitlines())
    Path(target).write_bytes(base64.b64decode(encoded, validate=True))
