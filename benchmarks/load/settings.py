from dispatch.settings import *  # noqa: F403

ROOT_URLCONF = "benchmarks.load.bare_view"
READBACK_REQUESTS_A_MINUTE = 10**9  # one dispatcher stands in for fifty
