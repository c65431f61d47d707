import hashlib
import math
import threading
import time
from dataclasses import dataclass

from ._errors import ConfigError, SignatureError
from ._http import HttpClient
from ._json import as_object, objects_in
from ._records import Json
from ._settings import platform_url

CLOCK_TOLERANCE_SECS = 60
KEYS_LIFE_SECS = 600
# Requests that name unknown keys must not turn into a flood of fetches.
KEYS_COOLDOWN_SECS = 1


@dataclass(frozen=True)
class VerifiedPush:
    """What the platform vouches for. `caller` is `canvas`, `workspace:<id>` or `token:<id>`."""

    task_id: str
    caller: str


class PushVerifier:
    """Checks that a request is from the platform, for this audience, and has the body that was signed.

    push = PushVerifier(url, workspace_id).verify(request.headers.get("X-Flotilla-Signature"), raw_body)
    """

    def __init__(self, url: str, audience: str) -> None:
        try:
            from jwt.algorithms import OKPAlgorithm  # noqa: F401
        except ImportError:
            raise ConfigError(
                "Checking signatures needs the extra `push`. Run: pip install 'PyJWT[crypto]>=2.10,<3'"
            ) from None
        self._http = HttpClient(platform_url(url), retry_secs=0)
        self._audience = audience
        self._lock = threading.Lock()
        self._keys: dict[object, Json] = {}
        self._fetched_at = -math.inf

    def verify(self, signature: str | None, body: bytes) -> VerifiedPush:
        """Raises SignatureError for a bad request, and another FlotillaError when the keys cannot be fetched."""
        import jwt

        if not signature:
            raise SignatureError("X-Flotilla-Signature is missing")
        try:
            claims = jwt.decode(
                signature,
                jwt.PyJWK(self._key(jwt.get_unverified_header(signature).get("kid"))).key,
                algorithms=["EdDSA"],
                audience=self._audience,
                leeway=CLOCK_TOLERANCE_SECS,
                options={"require": ["exp", "sub", "task_id"]},
            )
        except (jwt.PyJWTError, UnicodeError) as error:
            raise SignatureError(f"X-Flotilla-Signature is not valid ({type(error).__name__})") from None
        if claims.get("body_sha256") != hashlib.sha256(body).hexdigest():
            raise SignatureError("the body is not the one that was signed")
        return VerifiedPush(task_id=str(claims["task_id"]), caller=str(claims["sub"]))

    def _key(self, key_id: object) -> Json:
        with self._lock:
            # Fetched again for a key that is not known, so a rotation needs no restart.
            if time.monotonic() - self._fetched_at > (KEYS_LIFE_SECS if key_id in self._keys else KEYS_COOLDOWN_SECS):
                published = self._http.json(self._http.exchange("GET", "/.well-known/jwks.json", timeout_secs=5))
                self._keys = {key.get("kid"): key for key in objects_in(as_object(published).get("keys"))}
                self._fetched_at = time.monotonic()
            if key_id not in self._keys:
                raise SignatureError("X-Flotilla-Signature is not by any of the platform's keys")
            return self._keys[key_id]
